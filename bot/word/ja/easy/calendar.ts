import { type Exclusion, fuelOf } from '../../../../core/energy.js';
import { numberOf } from '../../../../core/month.js';
import { type Home, isOver, type RoundState } from '../../../answer/facts/fact.js';
import { reading } from '../../../question.js';
import type { Diction, RegisterPhrases } from '../../phrasebook.js';

const ROUND: Record<RoundState, string> = {
  coming: '次の 割引',
  running: 'いまの 割引',
  last: '前の 割引',
  earlier: 'その ときの 割引',
};
const IS: Record<RoundState, string> = { coming: 'の 予定です', running: 'です', last: 'でした', earlier: 'でした' };

const EXCLUDED: Record<Exclusion, string> = {
  'lp-gas': 'プロパンガス（LPガス）',
  'extra-high-voltage': 'とても 大きい 工場などの 電気',
  'power-generation': '電気を 作って 売る ための ガス',
  'annual-volume': '1年に 1,000万m³ 以上の ガス',
};

const homeOf = (home: Home, say: Diction): string =>
  `1か月に ${say.and(home.map(({ energy, usage }) => `${say.fuel(fuelOf(energy))} ${say.usage(usage, energy)}`))}を 使う 家の 例です。`;

/** Whether a month has a discount, and what an answer tells from the data. */
export const calendar = {
  covered: ({ months, tense }, say) =>
    `${say.months(months)}は、国の 割引が ${{ past: 'ありました', present: 'あります', future: 'ある 予定です' }[tense]}。`,
  noSubsidy: ({ months, tense }, say) =>
    `${say.months(months)}は、国の 割引が ありません${tense === 'past' ? 'でした' : ''}。`,
  notAnnounced: ({ months }, say) => `${say.months(months)}に 割引が あるか、まだ わかりません。`,
  excluded: ({ exclusion }) => `${EXCLUDED[exclusion]}は、国の 割引が ありません。`,
  rates: ({ months, rates, mood: { tense, isUnconfirmed } }, say) => [
    `${say.months(months)}の 割引${tense === 'future' ? 'の 予定' : ''}です。`,
    ...rates.map(
      ({ energy, rate }) =>
        `${say.energy(energy)}は、${say.rate(rate, energy)}${isUnconfirmed ? 'だ そうです' : 'です'}。`,
    ),
  ],
  roundEnd: ({ last, isOver }, say) =>
    `割引は、${say.shortMonth(reading(last))}${isOver ? 'で 終わりました' : 'までの 予定です'}。`,
  round: ({ run, tense }, say) =>
    `${say.readings(run)}は、割引が ${tense === 'past' ? 'ありました' : 'ある 予定です'}。`,

  yesOrNo: ({ isYes }) => (isYes ? 'はい。' : 'いいえ。'),
  readingOn: ({ month, day }) =>
    `${numberOf(month)}月${day}日に メーターを 見ると、${numberOf(month)}月の 料金に なります。`,
  period: ({ run, state }, say) => `${ROUND[state]}は、${say.readings(run)}${IS[state]}。`,
  starts: ({ run, state }, say) => `${ROUND[state]}は、${say.shortMonth(reading(run.first))}から${IS[state]}。`,
  ends: ({ run, state }, say) =>
    `${ROUND[state]}は、${say.shortMonth(reading(run.last))}${isOver(state) ? 'で 終わりました' : 'までです'}。`,
  nothingLater: 'その あとの 割引は、まだ わかりません。',
  history: ({ runs }, say) => [
    '割引が ある 月を 言います。予定も 入って います。',
    ...runs.map((run) => `${say.readings(run)}。`),
  ],
  roundRates: ({ run, state, rates }, say) => [
    `${ROUND[state]}は、${say.readings(run)}${IS[state]}。割引を 月の 順に 言います。`,
    ...rates.map(
      ({ energy, steps }) =>
        `${say.energy(energy)}は、${say.list(steps.map((rate, at) => (at === 0 ? say.rate(rate, energy) : say.yen(rate))))}です。`,
    ),
  ],
  homeSaving: ({ home, months, total, isPast }, say) =>
    `${homeOf(home, say)}${say.months(months)}は、${months.length > 1 ? '全部で ' : ''}だいたい ${say.yen(total)} 安く ${isPast ? 'なりました' : 'なる 予定です'}。`,
  monthlySavings: ({ savings }, say) =>
    savings.map(
      ({ months, each }) =>
        `${say.months(months)}の 割引は、${months.length > 1 ? '毎月 ' : ''}だいたい ${say.yen(each)}です。`,
    ),
  homeRise: ({ home, last, rise, isPast }, say) =>
    `${homeOf(home, say)}割引が 終わると、${say.shortMonth(reading(last))}より だいたい ${say.yen(rise)} 高く ${isPast ? 'なる 計算でした' : 'なる 計算です'}。`,
  largestMonths: ({ months }, say) => `割引が いちばん 大きいのは、${say.months(months)}です。`,
  sameRates: 'どの 月も、割引は 同じです。',
  roundTotals: ({ home, later, earlier }, say) => [
    homeOf(home, say),
    ...[later, earlier].map(
      ({ run, total }) => `${say.readings(run)}の 割引は、全部で だいたい ${say.yen(total)}です。`,
    ),
  ],
  higherSinceTheEnd: '割引が あった 月より、料金が 高く なります。',
  noneBeforeEither: '前の 月も、割引は ありませんでした。高く なったのは、ほかの 理由です。',
  lowerRate: 'でも、割引は 前の 月より 小さいです。',
  winterGas: '冬は 寒いので、ガスを たくさん 使います。',
  winterHeating: '冬は 寒いので、暖房を たくさん 使います。',
  countsAsEither: 'どちらの 月の 料金に なるかは、会社で ちがいます。',
  roundName: ({ run, name }, say) => `${say.readings(run)}の 割引の 名前は、「${name}」です。`,
  notOnRecord: 'それは、わかりません。',
  contactOnTheBill: '会社の 電話番号は、料金の 紙を 見て ください。',
  inviteUsage: '月と 使った 量を 教えて ください。割引を 計算します。',
  noApplication: '申し込みは いりません。',
  checkedOn: ({ checkedOn, isConfirmed }) =>
    `${checkedOn} に 調べました。${isConfirmed ? '' : '国の ページでは、まだ 見て いません。'}`,
  links: '国の「電気・ガス料金支援」の ページを 見て ください。',
  adjustment: ({ month, supplier, billed }, say) =>
    `${supplier.ja}の ${say.shortMonth(reading(month))}の 話です。ガスの 値段で 変わる 分は、${billed ? `${say.rate(billed, 'gas')}です` : 'わかりません'}。`,
  levy: ({ span, rate }, say) =>
    `${say.readings(span)}の 話です。自然の 電気を ふやす ための お金は、${rate ? `${say.rate(rate, 'low-voltage')}です` : 'わかりません'}。`,
  takingPart: ({ names }, say) => `${say.and(names.map(({ ja }) => ja))}は、この 割引を して います。`,
} satisfies RegisterPhrases;
