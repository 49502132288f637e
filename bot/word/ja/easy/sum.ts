import { fuelOf } from '../../../../core/energy.js';
import type { Line } from '../../../answer/line.js';
import type { Movement } from '../../../plan/content.js';
import { reading } from '../../../question.js';
import { siteOf } from '../../names.js';
import type { Diction, RegisterPhrases } from '../../phrasebook.js';
import { figures } from '../figures.js';

export const WILL_CHECK = '調べて、あとで 知らせます。';
const TAKEN_OFF_FIRST = '割引が ある 月は、はじめから 料金が 安く なって います。';
const SLIP = '料金の 紙';

const ASK = {
  month: '何年 何月の 料金ですか。',
  supplier: 'どの 会社と 契約して いますか。',
  energy: 'ガスですか。電気ですか。',
  usage: `どのくらい 使いましたか。${SLIP}の m³ か kWh の 数字を 教えて ください。`,
};
const QUOTED = {
  right: 'あなたが 言った 金額で 合って います。',
  possible: 'あなたが 言った 金額で、だいたい 合って います。',
  wrong: 'あなたが 言った 金額は、わたしたちの 計算と ちがいます。',
};

const together = (isTotal: boolean | undefined): string => (isTotal ? '全部で ' : '');
const what = (of: 'bill' | 'discount'): string => (of === 'bill' ? '料金' : '割引');
const against = ({ sides }: Movement, say: Diction): string =>
  sides ? `${say.months(sides[1])}を、${say.months(sides[0])}と くらべます。` : '';

/** A sum, a check, a change and a question back. */
export const sum = {
  discount: ({ amount, isTotal, mood: { tense, isUnconfirmed } }, say) =>
    `国の 割引は、${together(isTotal)}${say.amount(amount)}${tense === 'future' ? 'の 予定です' : isUnconfirmed ? 'の 計算です' : tense === 'past' ? 'でした' : 'です'}。`,
  basis: ({ lines, usages = [] }, say) => [
    `${say.months(lines)}の 割引です。`,
    ...usages.map(
      ({ usage, energy }) =>
        `${say.fuel(fuelOf(energy))}を ${lines.length > usages.length ? '毎月 ' : ''}${say.usage(usage, energy)} 使った ときの 金額です。`,
    ),
  ],
  breakdown: ({ by, shares }, say) => {
    const nameOf = (line: Line): string | undefined =>
      by === 'fuel' ? say.fuel(fuelOf(line.energy)) : by === 'site' ? siteOf(line, figures) : say.months([line]);
    return shares.map(({ line, amount }) => `${nameOf(line)}の 割引は、${say.amount(amount)}です。`);
  },
  bill: ({ paid, lines, plan }, say) => [
    `${say.months(lines)}は、${say.yen(paid)}の 計算です。`,
    plan ? `「${plan.ja}」の プランの ときの 金額です。` : '',
  ],
  afterDiscount: ({ amount }, say) => `国の 割引で、もう ${say.amount(amount)} 安く なって います。`,
  hasNone: 'この 月は、国の 割引が ありません。',
  billWithout: ({ amount, lines }, say) => `割引が ない とき、${say.months(lines)}は ${say.amount(amount)}です。`,
  paidPlus: ({ discount }, say) => `国の 割引は、${say.amount(discount)}です。`,
  addToBill: '割引が ない とき、料金は その 分 高く なります。',
  billUnknown: '料金の 全部の 金額は、いま わかりません。',
  hasNoLine: `割引は、もう 料金に 入って います。${SLIP}に 書いて いない ことも あります。`,
  quoted: ({ fit }) => QUOTED[fit],
  usageFromBill: '使った 量は、料金から 計算しました。',
  spreadByMinimum: '金額は、あなたの プランで 変わります。',
  roundsTo: ({ nominal }, say) =>
    `1円より 小さい 数の 計算が あります。だから、${say.yen(nominal)}と 少し ちがいます。`,
  rateIs: ({ rate, energy }, say) => `割引は、国が 決めます。この 月は ${say.rate(rate, energy)}です。`,
  rateRises: ({ month, rate }, say) => `${say.shortMonth(reading(month))}から、${say.yen(rate)}に なります。`,
  nothingUsed: '使わなかった 月は、割引が ありません。',
  mayDiffer: 'あなたの プランで、少し 変わる ことが あります。',
  billDepends: ({ covered, lacking }, say) =>
    `${say.shortMonth(reading(covered))}なら、割引が ある 予定です。${say.shortMonth(reading(lacking))}なら、ない かもしれません。${WILL_CHECK}`,
  showsOn: ({ month }, say) => `${say.shortMonth(reading(month))}が 安く なります。`,
  ifComing: ({ month, status }, say) =>
    `${say.shortMonth(month)}は、${status === 'subsidised' ? '割引が ある 予定です' : '割引が あるか、まだ わかりません'}。`,
  finalBill: `最後の 料金が 何月の 分に なるかで、割引が 変わります。${WILL_CHECK}`,
  readOnTheFirst: `メーターを 見る 日が 1日の 人は、割引の 月が ちがう ことが あります。${WILL_CHECK}`,

  beforeTax: ({ of, amount, lines }, say) =>
    `税金を 入れない ${what(of)}は、${together(lines.length > 1)}${say.amount({ ...amount, isApproximate: of === 'discount' })}です。`,
  perDay: ({ of, amount, days }, say) =>
    `${days}日で 計算します。1日の ${what(of)}は、${say.amount({ ...amount, isApproximate: true })}です。`,
  usageNeeded: ({ target, usage, energy, lines }, say) =>
    `${say.months(lines)}の 話です。${say.energy(energy)}を ${lines.length > 1 ? '毎月 ' : ''}${say.usage(usage, energy)} 使うと、割引が ${together(lines.length > 1)}${say.yen(target)} 以上に なります。`,
  roughBill: ({ total, isWithout, asked }, say) =>
    `${isWithout ? '割引が ない とき、' : ''}${say.months(asked)}は、${together(asked.length > 1)}だいたい ${say.yen(total)}です。ほかの 月の 値段で 計算しました。本当の 料金とは ちがいます。`,
  roughUsage: ({ paid, usage, energy, discount, lines }, say) =>
    `料金が ${say.yen(paid)}ぐらいなら、使った 量は だいたい ${say.usage(usage, energy)}です。${say.months(lines)}の 割引は、${together(lines.length > 1)}だいたい ${say.yen(discount)}です。`,
  unmet: `いま 計算できない 金額が あります。${WILL_CHECK}`,
  provisional: 'まだ 計算に 入れて いない ことが あります。金額は 変わる かもしれません。',

  verdict: ({ check: { verdict, cause, difference, line, charged } }, say) => {
    const bill = `${say.months([line])}は、${say.yen(charged)}ですね。${line.otherCharges ? 'ほかの お金を 入れない 金額です。' : ''}`;
    if (verdict === 'matches') return `${bill}わたしたちの 計算と 同じです。`;
    if (cause) return `${bill}プランや 日数などが ちがう ときの 計算と 同じです。`;
    if (verdict === 'matches-without-subsidy') return `${bill}割引の 前の 金額と 同じです。`;
    if (verdict === 'matches-other-month') return `${bill}ほかの 月の 料金と 同じです。`;
    return difference
      ? `${bill}わたしたちの 計算より ${say.yen(difference.abs())} ${difference.isPositive() ? '高い' : '安い'}です。`
      : `${bill}合って いるか、いまは わかりません。`;
  },
  tally: ({ matching, all }) =>
    matching === all
      ? '料金は 全部、わたしたちの 計算と 同じです。'
      : `料金は ${all}件 あります。計算と 同じだと わかったのは、${matching}件です。`,
  wouldBe: ({ amount, isTotal }, say) => `国の 割引は、${together(isTotal)}${say.amount(amount)}の 計算です。`,
  included: ({ charged }, say) => `${say.yen(charged)}は、安く なった あとの 金額です。`,
  otherMonth: ({ month }, say) => `${say.shortMonth(month)}と 同じです。${SLIP}の 月を、もう 一度 見て ください。`,
  slipWouldDo: `${SLIP}に 書いて ある 数字を 教えて ください。合って いるか 調べます。`,
  comesOffByItself: TAKEN_OFF_FIRST,
  billedNet: TAKEN_OFF_FIRST,
  willLookUp: WILL_CHECK,

  billMoved: (moved, say) =>
    `${against(moved, say)}料金は ${moved.by.isZero() ? '同じです' : `${say.yen(moved.by.abs())} ${moved.by.isPositive() ? '高い' : '安い'}${moved.isCalculated ? ' 計算' : ''}です`}。`,
  usageMoved: (moved, say) =>
    `${against(moved, say)}使った 量が ${say.usage(moved.by.abs(), moved.energy)} ${moved.by.isPositive() ? '多い' : '少ない'}です。`,
  discountMoved: (moved, say) => {
    const { shift } = moved;
    const size =
      'by' in shift
        ? `${say.amount(shift.by)} ${shift.way === 'more' ? '多い' : '少ない'}`
        : `${shift.way === 'same' ? '' : 'だいたい '}同じ`;
    return `${against(moved, say)}国の 割引は、${size}です。`;
  },
  sideTotals: ({ sides }, say) =>
    sides.map(({ lines, amount }) => `${say.months(lines)}の 割引は、全部で ${say.amount(amount)}です。`),
  neitherHasOne: 'どちらの 月も、国の 割引は ありません。',
  eachDiscount: ({ shares, sharedUsage: line }, say) => [
    line ? `どちらの 月も ${say.usage(line.usage, line.energy)}で 計算します。` : '',
    ...shares.map((share) => `${say.months([share.line])}の 割引は、${say.amount(share.amount)}です。`),
  ],
  rateMoved: ({ before, after, energy }, say) =>
    `国の 割引が、${say.rate(before, energy)}から ${say.yen(after)}に 変わりました。`,
  movedBy: ({ cause, by }, say) =>
    `${cause === 'usage' ? '使った 量' : 'ガスや 石油の 値段'}が 変わりました。それで ${say.yen(by.abs())} ${by.isPositive() ? '高く' : '安く'} なりました。`,
  otherCauses: '料金は、ガスや 石油の 値段でも 変わります。',
  giveUsages: '2つの 月の 使った 量を 教えて ください。理由を 調べます。',

  ask: ({ asked, isAgain }) => `${isAgain ? 'もう 一度 聞きます。' : ''}${ASK[asked]}`,
  askMonthAndUsage: `${ASK.month}${ASK.usage}`,
  takenAsThisMonth: '今月の 料金で 計算します。',
  giveUsage: '使った 量を 教えて ください。あなたの 割引を 計算します。',
} satisfies RegisterPhrases;
