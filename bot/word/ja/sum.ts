import { fuelOf } from '../../../core/energy.js';
import type { Line } from '../../answer/line.js';
import { reading } from '../../question.js';
import { billsIn, outcomeText, siteOf } from '../names.js';
import { grouped } from '../number.js';
import type { Diction, Phrasebook } from '../phrasebook.js';
import { figures } from './figures.js';

export const billsOf = (lines: readonly Line[], say: Diction): string =>
  say.and(billsIn(lines).map((bill) => `${say.months(bill.lines)}の${bill.fuels.map(say.fuel).join('・')}料金`));

const QUOTED = {
  right: { clerk: 'で合っています。', spoken: 'おっしゃる金額で合っております。' },
  possible: { clerk: 'は、この計算の範囲内です。', spoken: 'おっしゃる金額で、ほぼ合っております。' },
  wrong: { clerk: 'とは異なります。', spoken: 'おっしゃる金額は、こちらの計算とは異なります。' },
};

/** A discount or a bill, and what it rests on. */
export const sum = {
  discount: {
    clerk: ({ amount, lines }, say) =>
      `値引き額 ${lines.length > 1 ? '合計 ' : ''}${say.amount(amount)}（${say.months(lines)}）`,
    spoken: ({ amount, isTotal, mood: { tense, isUnconfirmed } }, say) => {
      const yen = `${isTotal ? '合計' : ''}${say.amount(amount)}`;
      if (tense === 'future') return `国の値引きは、${yen}となる見込みです。`;
      return isUnconfirmed
        ? `国の支援により、${yen}が値引きされ${tense === 'past' ? 'ている' : 'る'}計算です。`
        : `国の値引きは、${yen}${tense === 'past' ? 'でした' : 'です'}。`;
    },
  },
  basis: {
    spoken: ({ lines, usages }, say) => {
      if (!usages) return `${billsOf(lines, say)}に対する金額です。`;
      const used = say.and(usages.map(({ usage, energy }) => `${say.fuel(fuelOf(energy))}${say.usage(usage, energy)}`));
      return `${say.months(lines)}${lines.length > usages.length ? `で、毎月${used}をお使いの場合の` : `の${used}に対する`}金額です。`;
    },
  },
  breakdown: {
    spoken: ({ by, shares }, say) => {
      const nameOf = (line: Line): string | undefined =>
        by === 'fuel'
          ? say.fuel(fuelOf(line.energy))
          : by === 'site'
            ? siteOf(line, figures)
            : line.month && say.month(line.month.month);
      return `内訳は、${say.list(shares.map(({ line, amount }) => `${nameOf(line)}が${amount.isApproximate ? `約${say.yen(amount.least)}` : say.amount(amount)}`))}です。`;
    },
  },
  zero: ({ lines }, say) => `値引き額 0円（${say.months(lines)}）`,
  notEligible: '値引き額 0円（対象外）',
  bill: {
    clerk: ({ paid, lines }, say) => `料金 ${say.yen(paid)}（${say.months(lines)}）`,
    spoken: ({ paid, lines, plan }, say) =>
      `${plan ? `${plan.ja}の場合、` : ''}${billsOf(lines, say)}は${say.yen(paid)}となる計算です。`,
  },
  afterDiscount: {
    clerk: ({ amount, charged }, say) =>
      `${charged ? `${say.yen(charged)}は、` : ''}値引き額 ${say.amount(amount)}を引いた後の金額です。`,
    spoken: ({ amount }, say) => `国の支援で${say.amount(amount)}を値引きした後の金額です。`,
  },
  hasNone: { clerk: 'この月に国の値引きはありません。', spoken: 'この月は、国の支援による値引きはございません。' },
  billWithout: {
    clerk: ({ amount, lines }, say) => `値引きがなければ ${say.amount(amount)}（${say.months(lines)}）`,
    spoken: ({ amount, lines }, say) =>
      `値引きがなければ、${billsOf(lines, say)}は${say.amount(amount)}となる計算です。`,
  },
  paidPlus: {
    clerk: ({ paid, discount }, say) =>
      `値引き後の ${say.yen(paid)}に、値引き額 ${say.amount(discount)}を足した金額です。`,
    spoken: ({ discount }, say) => `国の支援による値引きは${say.amount(discount)}です。`,
  },
  addToBill: {
    clerk: '値引きがなければ、請求額はこの分だけ高くなります。',
    spoken: '値引きがなければ、ご請求額はこの分だけ高くなります。',
  },
  billUnknown: {
    clerk: '料金は、単価が分からないため計算できません。明細の基本料金などを入力すると計算します。',
    spoken: 'ご請求額そのものは、恐れ入りますが、ただいまお調べできません。',
  },
  hasNoLine: {
    clerk: '値引きは多くの場合、単価に含めて引かれ、明細に別の行は出ません。',
    spoken: 'この分は通常、単価に含めて差し引かれるため、明細に別の行が出ないことがございます。',
  },
  quoted: {
    clerk: ({ amount, fit }, say) => `ご質問の${say.yen(amount)}${QUOTED[fit].clerk}`,
    spoken: ({ fit }) => QUOTED[fit].spoken,
  },
  billIs: ({ fuel, total, without }, say) =>
    `${figures.label.billOf[fuel]} ${say.yen(total)}${without ? `（値引き前 ${say.amount(without)}）` : ''}`,
  withOthers: ({ total }, say) => `ほかの項目を合わせた請求額は ${say.yen(total)}です。`,
  fuelAdjustment: ({ stated, without }, say) =>
    `燃料費調整額 ${say.yen(stated)}は、値引きがなければ ${say.yen(without)}です。`,
  giveAmperes: '契約アンペア（例: 30A）も入力すると、電気料金を計算できます。',
  gapsHadNone: '表にない月は、支援のない月です。',
  totalLeavesOut: '未発表の月は合計に含めていません。',

  usageFromBill: {
    clerk: ({ billed, usage, energy }, say) =>
      `請求額 ${say.yen(billed)}から、使用量を${say.usage(usage, energy)}と逆算しました。検針票でご確認ください。`,
    spoken: 'ご使用量は、ご請求額から逆算しております。',
  },
  usageFromParts: ({ parts, usage, energy }, say) =>
    `時間帯の合計: ${parts.map((part) => grouped(part)).join(' + ')} = ${say.usage(usage, energy)}`,
  usageFromReadings: ({ current, previous, turn, usage, energy }, say) =>
    `今回指針 ${grouped(current)}${turn ? ` + ${grouped(turn)}（メーター1周）` : ''} − 前回指針 ${grouped(previous)} = ${say.usage(usage, energy)}`,
  moreByAdjustment: ({ nominal }, say) => `原料費調整の端数処理により、${say.yen(nominal)}より少し多くなります。`,
  moreByMinimum: ({ kwh }) => `最低料金の${kwh}kWh分は、使用量にかかわらず値引きされます。`,
  cutToYen: ({ nominal }, say) => `料金の1円未満を切り捨てるため、${say.yen(nominal)}ちょうどにはなりません。`,
  lessByPlan: ({ nominal }, say) => `プランの割引が支援分にもかかるため、${say.yen(nominal)}より少なくなります。`,
  spreadByAdjustment: ({ rate, most, atMost }, say) =>
    `原料費調整の端数処理により、1m³あたり${say.yen(rate)}から最大${say.yen(most)}（合わせて${say.yen(atMost)}）が引かれます。この月の単価が未登録のため、円単位の幅で示しています。`,
  spreadByMinimum: {
    clerk: ({ kwh }) => `最低料金のあるプランでは、使用量が少なくても最大${kwh}kWh分が値引きされます。`,
    spoken: '最低料金のあるプランではその分が値引きされるため、金額はプランによって異なります。',
  },
  spreadByRounding: '料金の1円未満を切り捨てるため、前後どちらかの円になります。',
  roundsTo: {
    spoken: ({ nominal }, say) => `端数の処理により、単価とご使用量を掛けた${say.yen(nominal)}と少し異なります。`,
  },
  rateIs: {
    spoken: ({ rate, energy }, say) => `値引きの単価は国が月ごとに決めており、この月は${say.rate(rate, energy)}です。`,
  },
  rateRises: {
    spoken: ({ month, rate }, say) => `${say.yen(rate)}になるのは、${say.shortMonth(reading(month))}からです。`,
  },
  whyNone: ({ used }, say) => `値引きは使った月で決まり、この請求の${say.shortMonth(used)}は支援の期間外です。`,
  nothingUsed: {
    spoken: '国の値引きはご使用量に応じたものですので、ご使用のない月は値引きがなく、基本料金からも差し引かれません。',
  },
  mayDiffer: { spoken: 'ご契約のプランにより、少し異なる場合がございます。' },

  billDepends: {
    spoken: ({ covered, lacking }, say) =>
      `その時期のご請求は、${say.shortMonth(reading(covered))}の扱いでしたら値引きの対象となる見込みですが、${say.shortMonth(reading(lacking))}の扱いですと、付かない可能性がございます。どちらになるか、確認のうえご案内いたします。`,
  },
  showsOn: { spoken: ({ month }, say) => `${say.shortMonth(reading(month))}の料金に反映されます。` },
  ifComing: {
    clerk: ({ month, status }, say) =>
      `これからの${say.shortMonth(month)}のことであれば、${status === 'subsidised' ? '値引きの対象' : '支援は未発表'}です。`,
    spoken: ({ month, status }, say) =>
      `これからの${say.shortMonth(month)}${status === 'subsidised' ? 'でしたら、値引きの対象となる予定です' : 'は、まだ支援の発表を確認できておりません'}。`,
  },
  ifMonth: ({ months, outcome }, say) =>
    `${say.months(months)}なら ${typeof outcome === 'string' ? '' : '値引き額 '}${outcomeText(outcome, say, figures)}`,
  takeAs: ({ reading: taken, month }, say) => {
    if (!month) return taken === 'usage-month' ? '使用分として計算' : '前の年で計算';
    return `${taken === 'usage-month' ? say.shortMonth(month, month.month) : say.month(month.month)}で計算`;
  },
} satisfies Partial<Phrasebook>;
