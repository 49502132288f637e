import { ofKind, type Scan } from './mention.js';

/** What a message's grammar says, apart from its values. */
export const CUES = {
  pastTense:
    /でした(?!ら)|だった(?!ら)|ました(?!ら)|[っかれ]た(?![らいく]|場合|とき|時|として)|\b(?:was|were|did|had|got|paid|went|billed|(?:i|we|they|he|she|customer) used)\b/i,
  conditional: /たら|としたら|\b(?:would|if)\b/i,
  future: /以降|続[きく]|今後|月から[はも]|月も|どうな[るり]|\b(?:will|after|from)\b/i,
  comparison:
    /比[べ較]|くらべ|より|差額|の差|違[いう]|変わ[っる]|変化|どっちが|どちらが|[月年]比|→|上がる|増減|高くな|高い|上が[っり]|値上|下がっ|増え|減っ|なぜ|なんで|どうして|理由|\b(?:compar\w+|cheaper|vs|versus|than|difference|why|higher|lower|change[ds]?|r[io]se|increase\w*|(?:went|go|gone) (?:up|down))\b/i,
  rise: /高くな|上が[っり]|値上が|増えた|\b(?:higher|rose|increased|(?:went|go|gone) up)\b/i,
  howMuch:
    /いくら|幾ら|なんぼ|何円|どの[くぐ]らい|どれ[くぐ]らい|値引き?額|何(?:㎥|kWh)|使用量|how (?:much|many)|what(?:'s| is| was) the (?:discount|usage)/i,
  check:
    /[合あ]って|正し|間違って|おかし|入って|引かれて|されて|照合|確認|チェック|\b(?:right|correct|check|applied|included|taken off)\b/i,
  total:
    /合計|総額|全部で|トータル|毎月|各月|月々|年間|通年|\b(?:total|each month|every month|a month|per month|monthly)\b/i,
  sharedUsage: /どちらも|両方|両月|とも|それぞれ|ずつ|毎月|各月|同じ|同様|月も|\b(?:both|each|every|same|too|also)\b/i,
  continuation:
    /^ ?(?:じゃあ?|では|それ(?:なら|では|じゃ)|あと|ちなみに|and\b|then\b|now\b)|なら|だと|だったら|場合|同じ|(?:what|how) about|what if|instead|same/i,
  /** Opens a message that carries on from the last. */
  connective: /^(?:じゃあ?|では|それなら|and\b|then\b|(?:what|how) about)/i,
  addition: /も合わせ|も足|も含め|\b(?:plus|also|as well)\b/i,
  correction:
    /すみません|すいません|ごめん|失礼|訂正|間違[えい]|違[いっう]|正しくは|やっぱり|なく|でした|\b(?:sorry|actually|meant|correction|oops|not)\b/i,
  newCustomer:
    /(?:次|別|新しい|他|ほか)の?(?:お客|方(?![法式])|件|質問|問い?合わ?せ|電話)|^次[、, ]|別件|リセット|\b(?:(?:new|next|another|different) (?:customer|caller|question)|reset|start over)\b/i,
} as const;

export type Tense = 'past' | 'future' | 'none';

export function tenseOf(scan: Scan): Tense {
  // A billed amount is in the past, whatever the grammar.
  const isBilled = ofKind(scan, 'bill').some(({ isLabelled, isRough }) => isLabelled && !isRough);
  if (isBilled || (CUES.pastTense.test(scan.text) && !CUES.conditional.test(scan.text))) return 'past';
  return CUES.future.test(scan.text) && ofKind(scan, 'quantity').length === 0 ? 'future' : 'none';
}

const JAPANESE_FILLER = `それなら それでは それじゃ じゃあ じゃ では ちなみに あと えーと えっと やっぱり すみません すいません 確認したら とのこと 合わせると 合わせて あ あっ 間違えた 戻して ずつ ごめんなさい ごめん
  失礼しました 失礼 訂正 間違えました 間違い 違います 正しくは いいえ いや ^はい そうです だそうです そうでした でした でしょうか ですか です だったら だった
  ではなくて ではなく じゃなくて じゃなく ではない じゃない ではありません なら だと 場合 とき 時 ほう 方 分 同じ 同月 その こちら お客様 お客さま お客さん
  値引き額 値引額 値引き 値引 割引額 割引 補助金 補助額 補助 支援額 支援 料金 金額 使用量 予定額 額 代 基本 単位 プラン 契約 量 年間 いくら 幾ら なんぼ 何円
  どうなりますか どうなる どう なりますか なります なる 安く 引かれます 引かれる 教えて おしえて ください お願いします お願い 計算して 計算 比較して 比較
  比べて 比べると 合計 全部 毎月 どちらも 両方 から まで って たら して ました た は が の で に を も と か ね よ だ`;
const ENGLISH_FILLER = `what about how much is was it the a an and then now for in on of with at to from if instead same but please
  sorry actually no yes i we meant mean s not rather than discount subsidy off would be that this one month total each every
  compare vs plan basic charge unit price they are re its customer oops she he her his says said shows plus make try so ok`;

const byLength = (list: string): string =>
  list
    .split(/\s+/)
    .sort((one, other) => other.length - one.length)
    .join('|');
const FILLER = new RegExp(`${byLength(JAPANESE_FILLER)}|\\b(?:${byLength(ENGLISH_FILLER)})\\b`, 'gi');

/** Whether the message says nothing beyond its values, as in "じゃあ8月は？". */
export function isOnlyValues({ rest }: Scan): boolean {
  return !/\p{L}/u.test(rest.replace(FILLER, ''));
}
