format: 1
question:
  ja: 誰が、いつ決めたのですか
  en: Who decided it, and when?
say:
  ja: "{decided}"
  en: "{decided}"
phrasings: |
  根拠となる経済対策
  誰が言い出したん
  総合経済対策における本支援の位置づけ
  中東情勢を受けた対策だと聞きましたが
  どの閣議決定に基づく施策ですか
  「強い経済」を実現する総合経済対策と本事業の関わり
  米関税への緊急対応パッケージに光熱費支援が入った事情
  高市内閣が光熱費補助に込めた狙い
  誰の発案でこういう支援をやることになったんだっけ
  こん制度はだいが考えたとね
  Which economic package introduced it?
  Whose idea was this?
  誰が決めたの、この支援
  中東情勢の対策でやっているものかと尋ねられました
