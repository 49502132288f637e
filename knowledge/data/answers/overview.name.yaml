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
