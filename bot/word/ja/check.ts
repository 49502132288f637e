import type { ExplainedCheck } from '../../answer/check.js';
import { isCovered } from '../../answer/line.js';
import type { Diction, Phrasebook } from '../phrasebook.js';
import { bills } from './bills.js';
import { billsOf } from './sum.js';

/** The verdict, with the plain or the humble ending. */
function finding(
  { verdict, cause, difference, line }: ExplainedCheck,
  say: Diction,
  is: 'います' | 'おります',
): string {
  const agrees = is === 'います' ? '一致します' : '一致しております';
  if (cause) return `${bills.cause(cause)}と${agrees}`;
  if (verdict === 'matches') return line.bill?.kind === 'slip' ? `明細の内訳と合って${is}` : `計算と${agrees}`;
  if (verdict === 'matches-without-subsidy') return '値引き前の料金と同じです';
  if (verdict === 'matches-other-month') return `別の月の料金と${agrees}`;
  return difference
    ? `${isCovered(line) ? '値引き後の' : ''}計算より${say.yen(difference.abs())}${difference.isPositive() ? '高く' : '安く'}なって${is}`
    : '照合できません';
}

/** Checking a bill. */
export const check = {
  verdict: {
    clerk: ({ check, isDated }, say, stop) =>
      `請求額は${finding(check, say, 'います')}${isDated ? `（${say.months([check.line])}）` : ''}${stop}`,
    spoken: ({ check }, say) => {
      const bill = `${check.line.otherCharges ? 'ほかの料金や割引を除いた' : ''}${billsOf([check.line], say)}${say.yen(check.charged)}`;
      return `${bill}は、${check.verdict === 'cannot-check' && !check.cause ? 'このままでは' : 'こちらで確認しますと、'}${finding(check, say, 'おります')}。`;
    },
  },
  tally: {
    clerk: ({ lines, matching, all }, say) =>
      `${matching === all ? '請求額は計算と一致します' : `請求額${all}件のうち、一致を確認できたのは${matching}件です`}（${say.months(lines)}）`,
    spoken: ({ lines, matching, all }, say) =>
      `${billsOf(lines, say)}${matching === all ? 'は、こちらの計算と一致しております' : `${all}件のうち、計算との一致を確認できたのは${matching}件です`}。`,
  },
  wouldBe: {
    clerk: ({ amount, isUnderCause, isTotal }, say) =>
      `${isUnderCause ? 'その場合' : '計算上'}の値引き額は、${isTotal ? '合計 ' : ''}${say.amount(amount)}です。`,
    spoken: ({ amount, isTotal }, say) =>
      `国の支援による値引きは、計算上${isTotal ? '合計' : ''}${say.amount(amount)}です。`,
  },
  included: {
    clerk: ({ charged }, say) => `請求額 ${say.yen(charged)}は計算と一致し、この値引きの後の金額です。`,
    spoken: ({ charged }, say) => `ご請求額${say.yen(charged)}に、すでに反映されております。`,
  },
  billedAndExpected: ({ charged, expected }, say) =>
    `請求では ${say.yen(charged)}、計算では ${say.yen(expected)}です。`,
  otherMonth: {
    clerk: ({ month }, say) =>
      `${say.fullMonth(month)}の料金と同じです。使用分と検針分の取り違えがないか、検針票の月をご確認ください。`,
    spoken: ({ month }, say) =>
      `${say.shortMonth(month)}の料金と同じですので、恐れ入りますが、検針票が何月分か、もう一度ご確認いただけますでしょうか。`,
  },
  confirmCause: 'そのとおりかどうか、検針票や契約内容でご確認ください。',
  checkWithoutSubsidy: '支援前の参考額を見ていないか、契約プランと検針票の単価をご確認ください。',
  likelyCauses: '請求の誤りとは限りません。別のプラン、プランの割引、日割り、リース料などとの合算が考えられます。',
  slipCauses: '請求の誤りとは限りません。割引やリース料など、明細にほかの項目がないかご確認ください。',
  mayBeRounding: '端数処理の違いと考えられます。',
  slipDoesNotShow: '単価に値引きが入っているかは、内訳だけでは分かりません。事業者の公表単価と比べてください。',
  percentUnknown: '割引の上限と端数処理が不明です。割引前の金額と、検針票の基本料金・単位料金なら照合できます。',
  noPrices: ({ plan }) => `${plan ? `「${plan}」` : 'この月・この契約'}の料金単価が未登録です。`,
  slipWouldDo: {
    clerk: ({ fuel }) =>
      `${fuel === 'gas' ? '検針票の基本料金と単位料金' : '明細の基本料金・電力量料金・燃料費調整額・再エネ賦課金'}も入力すると、内訳を照合できます。`,
    spoken: ({ fuel }) =>
      `${fuel === 'gas' ? '検針票の基本料金と単位料金' : '明細の内訳'}を伺えれば、ご請求額を確認いたします。`,
  },
  comesOffByItself: {
    clerk: '値引きは単価から自動で引かれるしくみです。この請求額そのものは、単価が未登録のため照合していません。',
    spoken: '対象の月は、値引き後の金額でご請求するしくみです。',
  },
  willLookUp: { spoken: 'ご契約内容を確認のうえ、改めてご案内いたします。' },
} satisfies Partial<Phrasebook>;
