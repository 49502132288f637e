import { fuelOf } from '../../../core/energy.js';
import { numberOf, type Span, usageSpanOf } from '../../../core/month.js';
import { type Home, isOver, type RoundState } from '../../answer/facts/fact.js';
import { reading } from '../../question.js';
import { sourceInFull } from '../names.js';
import { alike, type Diction, type Phrasebook } from '../phrasebook.js';

const ROUND: Record<RoundState, string> = {
  coming: '今回の値引き',
  running: '今回の値引き',
  last: '前回の値引き',
  earlier: '以前の値引き',
};
const IS: Record<RoundState, string> = { coming: 'の予定です', running: 'です', last: 'でした', earlier: 'でした' };

const homeOf = (home: Home, say: Diction): string =>
  `月に${say.and(home.map(({ energy, usage }) => `${say.fuel(fuelOf(energy))}${say.usage(usage, energy)}`))}をお使いのご家庭`;

const bothNames = (run: Span, say: Diction): string => `${say.usages(usageSpanOf(run))}にあたる、${say.readings(run)}`;

/** What an answer tells from the data and today's date. The clerk sees the very words to say. */
export const calendar = {
  question: ({ text }) => `Q ${text}`,
  unanswered: {
    clerk: ({ words }) => `「${words}」への回答は登録されていません。`,
    spoken: 'ほかのご質問は、確認のうえ改めてご案内いたします。',
  },
  more: '詳しく',
  yesOrNo: alike(({ isYes }) => (isYes ? 'はい。' : 'いいえ。')),
  readingOn: alike(({ month, day }) => `${numberOf(month)}月${day}日の検針は、${numberOf(month)}月検針分になります。`),
  period: alike(({ run, state }, say) => `${ROUND[state]}の対象は、${bothNames(run, say)}${IS[state]}。`),
  starts: alike(
    ({ run, state }, say) =>
      `${ROUND[state]}は、${say.fullMonth(reading(run.first))}から${{ coming: '始まります', running: '始まっています', last: '始まりました', earlier: '始まりました' }[state]}。`,
  ),
  ends: alike(
    ({ run, state }, say) =>
      `${ROUND[state]}は、${say.fullMonth(reading(run.last))}${isOver(state) ? 'で終了しました' : 'までです'}。`,
  ),
  nothingLater: {
    clerk: ({ checkedOn }) => `その後の支援は未発表です（${checkedOn} 時点）。`,
    spoken: 'その後の支援は、まだ発表を確認できておりません。',
  },
  history: alike(
    ({ runs }, say) => `値引きの対象期間は、${say.list(runs.map((run) => say.range(usageSpanOf(run))))}の使用分です。`,
  ),
  roundRates: alike(({ run, state, rates }, say) => {
    const each = rates.map(
      ({ energy, steps }) =>
        `${say.energy(energy)}が${say.list(steps.map((rate, at) => (at === 0 ? say.rate(rate, energy) : say.yen(rate))))}`,
    );
    return `${ROUND[state]}は${say.readings(run)}で、単価は順に、${say.list(each)}${IS[state]}。`;
  }),
  homeSaving: alike(
    ({ home, months, total, isPast }, say) =>
      `${homeOf(home, say)}で、${say.months(months)}${months.length > 1 ? 'の合計' : 'の値引き'}は約${say.yen(total)}${isPast ? 'でした' : 'の見込みです'}。`,
  ),
  monthlySavings: alike(({ savings, isPast }, say) => {
    const each = savings.map(
      ({ months, each }) => `${say.months(months)}が${months.length > 1 ? '各' : ''}約${say.yen(each)}`,
    );
    return `月ごとには、${say.list(each)}${isPast ? 'でした' : 'です'}。`;
  }),
  homeRise: alike(
    ({ home, last, rise, isPast }, say) =>
      `値引きがなくなる分、${homeOf(home, say)}で、${say.shortMonth(reading(last))}より月に約${say.yen(rise)}${isPast ? '高くなった計算です' : '高くなる見込みです'}。`,
  ),
  largestMonths: alike(({ months }, say) => `単価が最も大きいのは、${say.months(months)}です。`),
  sameRates: alike('どの月も、単価は同じです。'),
  roundTotals: alike(({ home, later, earlier }, say) => {
    const verdict = later.total.eq(earlier.total)
      ? 'と同じ'
      : `より${later.total.gt(earlier.total) ? '多い' : '少ない'}`;
    return `${homeOf(home, say)}で、${say.readings(later.run)}の値引きは合計約${say.yen(later.total)}となり、${say.readings(earlier.run)}の約${say.yen(earlier.total)}${verdict}計算です。`;
  }),
  higherSinceTheEnd: alike('値引きのあった月と比べると、その分高くなります。'),
  noneBeforeEither: alike('前の月にも値引きはなく、値引きの終了が原因ではありません。'),
  lowerRate: alike('ただし、値引きの単価は前の月より小さくなっています。'),
  winterGas: alike('冬は水温が低く、お湯や暖房でご使用量が増えやすい時期です。'),
  winterHeating: alike('冬は、暖房でご使用量が増えやすい時期です。'),
  countsAsEither: alike('どちらの月の分になるかは、ご契約先の扱いによります。'),
  roundName: alike(({ run, name }, say) => `${say.readings(run)}の値引きの名称は、「${name}」です。`),
  notOnRecord: alike('恐れ入りますが、その点はこちらでは確認できておりません。'),
  contactOnTheBill: alike('ご契約先の電話番号は、検針票や請求書でご確認ください。'),
  inviteUsage: alike('月とご使用量を教えていただければ、値引き額を計算します。'),
  noApplication: alike('お申し込みは不要です。'),
  checkedOn: alike(
    ({ checkedOn, isConfirmed }) =>
      `最後に確認したのは ${checkedOn} です。${isConfirmed ? '単価は公表資料で確認済みです。' : '単価は第三者の転載で見たもので、公式ページでは未確認です。'}`,
  ),
  links: {
    clerk: ({ sources }) => sources.map(sourceInFull),
    spoken: '単価は、資源エネルギー庁の「電気・ガス料金支援」の特設サイトでご確認いただけます。',
  },
  adjustment: alike(
    ({ month, supplier, billed }, say) =>
      `${supplier.ja}の${say.shortMonth(reading(month))}の原料費調整は、${billed ? `${say.rate(billed, 'gas')}です` : 'こちらでは確認できておりません'}。`,
  ),
  levy: alike(
    ({ span, rate }, say) =>
      `${say.readings(span)}の再エネ賦課金は、${rate ? `${say.rate(rate, 'low-voltage')}です` : '確認できておりません'}。`,
  ),
  takingPart: alike(({ names }, say) => `${say.and(names.map(({ ja }) => ja))}は、この値引きを行っています。`),
} satisfies Partial<Phrasebook>;
