import type { WordTable } from './table.js';

/** Punctuation, particles and tenses: what holds a message together. */
export const GRAMMAR = {
  stop: { ja: '。 ! ? . ;' },
  comma: { ja: '、 ,' },
  newline: { ja: '\n' },
  colon: { ja: ': =' },
  open: { ja: `( [ 【 「 < 〈 (例` },
  close: { ja: ') ] 】 」 > 〉' },
  dash: { ja: '-' },
  arrow: { ja: '→ ⇒ -> => ➡' },
  times: { ja: '× *', en: 'x' },
  question: {
    ja: '? ですか なんですか ますか でしょうか かな 教え おしえ 知りたい しりたい お願い おねがい ください 下さい 出して 計算 試算',
    en: 'please, pls, plz, tell, calculate, work out, wants to know, asking, asks',
  },
  /** Ends a clause where speech or haste left out the punctuation. */
  ending: {
    ja: `です ます ました でした ですか ますか でしょうか ません とのこと とのことでした そうです ので ため ですが ますが でしたが ましたが けど けれど のに
      使いました ありました なりました されました 引かれました なんです なんですが なんですか
      言っていました 言ってました おっしゃっていました 聞いていました`,
    en: 'but, because, so, though, although, however, while, whereas',
  },
  contrast: {
    ja: 'けど けれど のに ですが ますが でしたが ましたが だが ったが なんですが',
    en: 'but, though, although, however, whereas',
  },

  of: { ja: 'の', en: "of, 's, the" },
  topic: { ja: 'は って' },
  in: { ja: 'に 中 中に', en: 'in, during' },
  too: { ja: 'も', en: 'too, also, as well' },
  and: { ja: 'と や ・ / & + 及び および ならびに', en: 'and, plus' },
  or: { ja: 'か または もしくは あるいは', en: 'or' },
  from: { ja: `から 自`, en: 'from, between' },
  since: { ja: '以降 以来 以後', en: 'since, starting, starting from, onwards, onward' },
  after: { en: 'after' },
  afterwards: { ja: 'あと 後 以降 以後' },
  to: { ja: `~ - 至`, en: 'to, through, thru, until, till, up to' },
  until: { ja: 'まで までは 迄', en: 'through, until, till, up to' },
  hedge: {
    ja: '約 だいたい 大体 およそ くらい ぐらい ほど 程度 前後 位 ちょっと 近く 弱 強 たぶん 多分',
    en: 'about, around, roughly, approx, approximately, maybe, or so, nearly, almost',
  },
  /** The figure before it is a line to get under. */
  under: { ja: '切りたい 切った 切る 下回' },
  limit: {
    ja: '以上 以下 以下の 未満 超 を超 をこえ 超過 最初の はじめの に満た',
    en: 'over, above, under, below, first, or more, or less',
  },

  past: {
    ja: `終わった影響 終了した影響 切れた影響
      でした でしたが だった やった でしたか だったっけ 使った 使いました 使ってた 使っていた 使われた 使われました 使用した 使用しました 引かれた 引かれました
      引かれてた 引かれていた 引かれてました 引かれていました されてた されていた されてました されていました された されました 入ってた 入っていた 含まれていた 入ってました
      ありました あった なった なくなった 無くなった なりました なってた なっていた でございました 払った 支払った 支払済 支払い済 済み いました 入っていました かった 使うとっ たらしい とった やったん だったん
      もらった もろた もろてた もらってた もらっていた もらってました ついてた ついていた ついてました`,
    en: 'was, were, did, had, got, paid, went, billed, came, received, i used, we used, she used, he used, they used, customer used',
  },
  'non-past': { ja: 'ます ますか 上がる あがる 高くなる 増える 値上がりする 値上げになる' },
  /** Outweighs a past tense. */
  supposing: {
    ja: `なら ならば だと たら 場合 として とすると としたら とした もし 仮に 見込 予定 予想 予測 想定 なりそう いきそう 使いそう つもり はず
      使うと 使えば 使う 終わったら 終了したら なくなったら 切れたら`,
    en: "if, would, will, 'll, expect, expects, expected, expecting, estimate, estimated, assuming, assume, suppose, forecast, going to, likely, what if",
  },
  /** Of a usage that is yet to be used. */
  foreseen: {
    ja: '見込 予定 予想 予測 なりそう いきそう 使いそう 増えそう 減りそう つもり 使ったら 使う分 お使いになる分',
    en: "will, 'll, expect, expects, expecting, forecast, going to",
  },
  ahead: { ja: '以降 続く 続き 今後 どうなる どうなり これから 先は', en: 'will, after, onwards, onward, from' },

  'is-not': {
    ja: `ではなく でなく じゃなく やなく ではない じゃない やない ではありません じゃありません ではございません ちゃう ちゃうくて と違って でもない は間違い は誤り
      は使ってない は使っていない は使っていません はない はありません なし 無し やのうて じゃのうて ちゃうかった やなかった じゃなかった ではなかった は無く はなく なしです 無しです は来てへん は来てない は来ていない は来ておらず は通ってない は通っていない は引いてない は使てへん は使ってへん`,
  },
  not: { en: "not, isn't, wasn't, aren't, don't use, doesn't use, don't have, doesn't have, instead of, rather than" },
  negative: {
    ja: 'ない なかった ません へん',
    en: `not, no, isn't, wasn't, hasn't, didn't, doesn't, don't, can't, cannot`,
  },
  unsure: {
    ja: 'かどうか か不明 かわから か分から かも 不明 わからな 分からな わかりません 分かりません わからん 覚えてな 覚えていな ではないか じゃないか じゃないの じゃないですか',
    en: "not sure, unsure, unknown, don't know, doesn't know, can't remember",
  },

  /** Says nothing. Unknown hiragana counts as this too. */
  filler: {
    ja: `が で を へ お客様 お客さま お客さん 客 様 方 件 額 量 値 数 時 頃 際 確認 聞かれ 質問 照会 希望 案内 回答 頂 願 致 御 存じ 申し 恐れ入り 恐縮 申し訳 至急 急ぎ
      お疲れ様 お疲れさま 何 言 思 見 出 得 安く お得 引か 引い 引き 入って 入り 国 政府 契約 家庭 一般家庭 適用 対象分 内 うち 当 同 実際 結局 本当 具体的 大丈夫 宜しく 要 再 直 戻
      書いて 記載 表示 載って 税込 円 種別 内容 項目 上記 下記 以下の 先ほど 先程 さっき 仰 変更 変え 数字 合計金額欄 お手数 可能 予定額 正確 目安 概算 いただ いただけ がする がすぐ がすご がすべ がすで ございま ざいま ていま います しまい もら でも なども とも言 とおり という といわ とき ところ こと はじめ その それ そう これ 実績 ちゃうか んちゃう この間 していたら してたら もっと 時間 時間帯 向こうの 状況 ゼロ`,
    en: `a, an, is, are, am, be, been, it, its, it's, this, that, that's, these, those, what, what's, whats, how, for, on, at, by, with, as, i, i'm, we, you,
      he, she, they, her, his, their, them, me, my, our, us, your, customer, caller, client, do, does, can, could, should, may, get, gets, has, have, says, said,
      shows, ok, okay, yes, yeah, hi, hello, thanks, thank you, just, one, there, here, make, try, give, show, need, needs, want, wants, know, like, run, redo,
      again, amount, month, government, home, household, contract, yen, off, out, up, 're, figure, number, put, change, keep, let's, go, back, exactly, being, 've, 'd, 'm, which, date, some, all, zero, time, btw`,
  },
} satisfies WordTable;
