format: 1
question:
  ja: この支援の名前は何ですか
  en: What is the programme called?
say:
  ja: "{round-name}"
  en: "{round-name}"
phrasings: |
  正式名称は？
  正式事業名 確認
  今の呼び名を教えて
  official name?
  支援の名前は
  何という事業ですか
  あの漢字だらけの長い名前、フルで何て言うんでしたっけ
  しえんの せいしきめいしょう
  what's it called in Japanese
  正式名称なんでしたっけ
  正式名称おしえて
  この補助の正式な名前は
  この値引きの正式名称
  「この割引、名前なんて言いますのん」
  制度の名前をメモしたいので教えてと言われました
  what's this scheme officially called
  今回の事業名
  なんていう制度？
  Q. 本支援の正式な名称を教えてください
  これ、何ちゅう名前の補助や
  検索したいので制度の名前を知りたいとのこと
  役所で聞こうと思うんですが、何と言えば通じますか。この値引きの名前がわからなくて
  この冬のやつの呼び方
  せいどの なまえ
  去年の冬の支援は何という名称でしたか
  社内文書に書く正式な表記は
  夏の回の事業名を確認したい
  今は何支援って呼ぶのが正しい？
  お客様に伝える制度名
  名称だけ教えて
  2024年夏の支援の名前なんだっけ
  掲示に載せるタイトルは何とすればいい
  今年のは何事業というんですか
  What's the name of this round?
  What should I search for, what is it called?
  official title of the scheme please
