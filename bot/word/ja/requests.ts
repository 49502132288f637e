import type { Bounds } from '../../../core/bounds.js';
import { fuelOf } from '../../../core/energy.js';
import type { PricedOn } from '../../answer/estimates.js';
import type { Line } from '../../answer/line.js';
import type { Request, Restated, Unmet } from '../../answer/requests.js';
import { reading } from '../../question.js';
import type { Diction, Phrasebook } from '../phrasebook.js';

const REQUEST: Record<Request, string> = {
  wantsBeforeTax: '税抜の額',
  wantsPerDay: '1日あたりの額',
  targetDiscount: 'その値引き額に必要な使用量',
  roughAmount: '料金からの使用量の目安',
};

const WHY: Record<Unmet['why'], string> = {
  incomplete: '足りない項目がわかれば計算します',
  'no-discount': '確認できる値引きがないため、計算していません',
  'no-single-figure': 'もとになる金額が1つに決まらないため、計算していません',
  'no-prices': '登録済みの単価からは計算できません',
  'out-of-reach': '計算できる範囲を超えています',
};

const about = ({ least, most }: Bounds, say: Diction): string => `約${say.amount({ least, most })}`;
const netOf = ({ of, amount }: Restated, say: Diction): string =>
  of === 'bill' ? say.amount(amount) : about(amount, say);
const pricesOf = (all: readonly PricedOn[], say: Diction): string =>
  `${say.and(all.map(({ month, plan }) => `${say.shortMonth(reading(month))}${plan ? `の${plan.ja}` : ''}`))}の単価`;
const ifSeveral = (lines: readonly Line[], words: string): string => (lines.length > 1 ? words : '');

/** What is asked besides the discount or the bill. */
export const requests = {
  beforeTax: {
    clerk: (net, say) =>
      `税抜の${net.of === 'bill' ? '料金' : '値引き額'} ${ifSeveral(net.lines, '合計 ')}${netOf(net, say)}（${say.months(net.lines)}）`,
    spoken: (net, say) =>
      `税抜きの${net.of === 'bill' ? '料金' : '値引き額'}は、${ifSeveral(net.lines, '合計')}${netOf(net, say)}です。`,
  },
  beforeTaxBasis: '税込の値引き額 × 100 ÷ 110 です。税抜単価の契約では、単価の端数処理により異なります。',
  perDay: {
    clerk: ({ of, amount, days }, say) =>
      `1日あたりの${of === 'bill' ? '料金' : '値引き額'} ${about(amount, say)}（税込・${days}日として）`,
    spoken: ({ of, amount, days }, say) =>
      `${days}日間としますと、1日あたりの${of === 'bill' ? '料金' : '値引き'}は税込みで${about(amount, say)}です。`,
  },
  usageNeeded: {
    clerk: ({ target, usage, energy, lines }, say) =>
      `${ifSeveral(lines, '合計')}${say.yen(target)}の値引きには、${say.energy(energy)} ${ifSeveral(lines, '毎月')}${say.usage(usage, energy)}以上（${say.months(lines)}）`,
    spoken: ({ target, usage, energy, lines }, say) =>
      `${say.months(lines)}では、${say.energy(energy)}を${ifSeveral(lines, '毎月')}${say.usage(usage, energy)}以上お使いの場合に、値引きが${ifSeveral(lines, '合計')}${say.yen(target)}以上となる計算です。`,
  },
  roughBill: {
    clerk: ({ total, isWithout, asked }, say) =>
      `${isWithout ? '値引きがない場合の' : ''}料金の目安 ${ifSeveral(asked, '合計 ')}約${say.yen(total)}（${say.months(asked)}）`,
    spoken: ({ total, isWithout, asked, pricedOn }, say) => [
      `${isWithout ? '値引きがない場合の' : ''}料金は、${ifSeveral(asked, '合計')}約${say.yen(total)}が目安です。`,
      `${pricesOf(pricedOn, say)}で試算したもので、実際のご請求額とは異なります。`,
    ],
  },
  roughBillBasis: ({ estimate: { pricedOn } }, say) =>
    `単価が未登録のため、${pricesOf(pricedOn, say)}で試算しました。請求額の照合には使えません。`,
  roughUsage: {
    clerk: ({ discount, lines }, say) =>
      `値引き額の目安 ${ifSeveral(lines, '合計 ')}約${say.yen(discount)}（${say.months(lines)}）`,
    spoken: ({ paid, usage, energy, discount, pricedOn, lines }, say) => [
      `${say.fuel(fuelOf(energy))}料金が月に${say.yen(paid)}ほどですと、${pricesOf([pricedOn], say)}では、ご使用量は約${say.usage(usage, energy)}です。`,
      `その場合、${say.months(lines)}の値引きは、${ifSeveral(lines, '合計')}約${say.yen(discount)}が目安となります。`,
    ],
  },
  roughUsageBasis: ({ estimate: { paid, usage, energy, pricedOn } }, say) =>
    `月${say.yen(paid)}を、${pricesOf([pricedOn], say)}で約${say.usage(usage, energy)}と見積もりました。`,
  unmet: {
    clerk: ({ request, why }) => `${REQUEST[request]}は、${WHY[why]}。`,
    spoken: ({ request }) => `${REQUEST[request]}につきましては、確認のうえ改めてご案内いたします。`,
  },
  provisional: { spoken: 'お伺いした内容の一部をまだ反映していないため、仮のご案内となります。' },
  readOnTheFirst: {
    clerk:
      '毎月1日の検針は、対象の月が1か月ずれる事業者があります。前後の月で値引きが変わるため、扱いをご確認ください。',
    spoken:
      '検針日が1日のご契約は、対象の月が1か月ずれて値引きが変わる場合がございますので、確認のうえ改めてご案内いたします。',
  },
} satisfies Partial<Phrasebook>;
