import type { Fuel } from '../../../core/energy.js';

/** When a bill falls, and whether its figures rest on anything but a publication. The verb carries both. */
export interface Mood {
  tense: 'past' | 'present' | 'future';
  isUnconfirmed: boolean;
}

const FUEL: Record<Fuel, string> = { gas: 'ガス', electricity: '電気' };

const is = ({ tense }: Mood): string => (tense === 'past' ? 'でした' : 'です');

/** Of what was worked out. */
const comesTo = (amount: string, mood: Mood): string =>
  mood.tense === 'future' ? `${amount}となる見込みです` : `${mood.isUnconfirmed ? '計算上' : ''}${amount}${is(mood)}`;

/** Of what the government has set. */
const isSetAt = (value: string, mood: Mood): string => {
  if (mood.tense === 'future') return `${value}の予定です`;
  return mood.isUnconfirmed ? `${value}とされております` : `${value}${is(mood)}`;
};

const hasAMonthInTwoYears = (text: string): boolean => /(\d{4})年(\d+月).*(?!\1)\d{4}年\2/.test(text);

/** For months that the caller has just heard in full. */
const briefly = (months: string): string =>
  months.replace(hasAMonthInTwoYears(months) ? /の?(?:検針|使用)分/g : /\d{4}年|の?(?:検針|使用)分/g, '');

/** A year is said again only when it changes, unless one month comes up in two years. */
function yearsOnce(text: string): string {
  if (hasAMonthInTwoYears(text)) return text;
  let last = '';
  return text.replace(/\d{4}年(?=\d+月)/g, (year) => {
    const said = year === last ? '' : year;
    last = year;
    return said;
  });
}

/** Words to read aloud: no jargon, no symbols, and no more certain than the figure. */
export const customer = {
  /** Takes the brackets and symbols out of what was written for the eye. */
  spoken: (text: string): string =>
    text
      .replace(/（[^（）]*(?:分|時点)）|(?<=電気)（(低圧|高圧)）/g, (_, voltage?: string) =>
        voltage ? `の${voltage}` : '',
      )
      .replace(/([\d.]+円)\/(m³|kWh)/g, '1$2あたり$1')
      .replaceAll('m³', '立方メートル')
      .replaceAll('kWh', 'キロワット時')
      .replace(/〜([^〜、。]*?月)(使用分|検針分)/g, 'から$1までの$2')
      .replace(/(?<=月|月の|までの)使用分/g, 'ご使用分')
      .replaceAll('〜', 'から'),
  joined: (sentences: readonly string[]): string =>
    yearsOnce(sentences.join('')).replace(/(?<=。)恐れ入りますが、(?=\d)/g, 'なお、'),
  /** The characters up to which lesser sentences are added. */
  breath: { oneMonth: 150, longer: 180 },
  fuel: FUEL,
  highVoltage: '高圧の電気',
  twoReadings: (first: string, second: string): string => `${first}と${second}の検針分`,
  twoMonthsOfUse: (first: string, second: string): string => `${first}と${second}の使用分`,
  list: (items: readonly string[]): string => items.join('、'),
  both: (items: readonly string[]): string => items.join('と、'),
  bothNames: (used: string, reading: string): string => `${used}ご使用分にあたる${reading}`,

  covered: (months: string, { tense }: Mood): string =>
    `${months}は、国の値引きの対象${{ past: 'でございました', present: 'でございます', future: 'となる予定です' }[tense]}。`,
  coveredAndNet: (months: string): string => `${months}は国の値引きの対象で、値引き後の金額でご請求するしくみです。`,
  coveredMonths: (months: string, mood: Mood): string =>
    `国の値引きの対象は、${months}${mood.tense === 'future' ? 'の予定です' : is(mood)}。`,
  inUsageMonths: (months: string): string => `ご使用の月では、${months}にあたります。`,
  noSubsidy: (months: string, isPast: boolean): string =>
    `恐れ入りますが、${months}は国の支援の対象期間外のため、値引きはございません${isPast ? 'でした' : ''}。`,
  notAnnounced: (months: string): string => `${months}につきましては、まだ支援の発表を確認できておりません。`,
  takesPart: (names: readonly string[]): string => `${names.join('と')}のご契約は、値引きの対象でございます。`,
  ifTakingPart: '制度に参加している会社であれば、値引きを受けられます。',
  endsWith: (month: string, isOver: boolean): string =>
    `国の値引きは${month}${isOver ? 'で終了しており' : 'までの予定で'}`,
  noneAfter: (end: string, months: string): string => `${end}、${months}に値引きはございません。`,
  largerThanBefore:
    '値引きの単価は前の月より大きくなっておりますが、ご使用量が増えた月などは、ご請求額が上がることがございます。',
  largerNext: (month: string): string => `値引きの単価は、${month}から大きくなる予定です。`,
  noneAgain: (months: string): string => `${months}は、前の月と同じく国の値引きの対象期間外でございます。`,
  notAnnouncedThen: (season?: 'summer' | 'winter'): string =>
    `${season ? { summer: '夏', winter: '冬' }[season] : 'その時期'}の支援につきましては、まだ発表を確認できておりません。`,
  ranAndEnded: (months: string): string => `お尋ねの値引きは、${months}が対象で、すでに終了しております。`,
  isOver: (month: string): string =>
    `現在、国の値引きは${month}で終了しており、その先の支援は、まだ発表を確認できておりません。`,
  unknownAfter: (end: string, months: string): string =>
    `${end}、${months}以降の支援は、まだ発表を確認できておりません。`,
  noneFoundSince: (end: string, months: string): string =>
    `${end}、${months}が対象となる新たな支援は、確認できておりません。`,
  lastRound: (month: string, isOver: boolean): string =>
    isOver ? `直近の値引きは、${month}で終了しております。` : `今回の値引きは、${month}までの予定です。`,
  starts: (first: string, last: string): string => `今度の値引きは、${first}から、${last}までの予定です。`,
  running: (first: string, last: string): string => `国の値引きは、${first}から始まっており、${last}までの予定です。`,
  until: (month: string): string => `値引きは、${month}までの予定です。`,
  isTheLast: '今回の値引きは、この月が最後の予定です。',
  ended: (month: string): string => `国の値引きは、電気・ガスとも${month}で終了しております。`,
  paused: (month: string): string => `国の値引きは、${month}でいったん終了しております。`,
  roundIsOver: '国の値引きは、すでに終了しております。',
  history: (count: number, first: string, recent: string): string =>
    `${first}ご使用分に始まり、発表済みのものを含めて${count}回ございます。最近では、${recent}のご使用分です。`,
  cameLater: (months: string): string => `値引きがあったのは、その後の${months}です。`,
  notThisBill: '今月の検針のあとにお使いの分からが対象で、今月の検針分には、まだ値引きはございません。',
  nothingLater: 'その先の支援は、まだ発表を確認できておりません。',
  higherSince: '値引きのあった月と比べますと、同じご使用量でも、その分ご請求額が高くなります。',
  mayBeUsage:
    'ご請求額はご使用量や燃料の価格でも変わりますので、検針票のご使用量を2か月分伺えれば、理由をお調べいたします。',
  higherIfNone: '値引きがない場合は、あった月と比べて、同じご使用量でもその分ご請求額が高くなります。',
  mayBeHigher: '値引きがなくなった分、ご請求額が高くなっている可能性がございます。',
  seeTheSite: '最新の情報は、国の特設サイトでもご確認いただけます。',
  higherAfter: '終了後は、同じご使用量でも、値引きの分だけご請求額が上がります。',

  ratesAre: (months: string, rates: string, mood: Mood): string => `${months}の値引きは、${isSetAt(rates, mood)}。`,
  onMonths: (months: string, value: string): string => `${months}が${value}`,
  /** Only the first of these sentences has a mood. */
  rateSteps: (name: string, fuel: Fuel, steps: string, mood?: Mood): string =>
    `${name}${mood ? 'の値引き' : ''}は、1${fuel === 'gas' ? 'm³' : 'kWh'}あたり、${mood ? isSetAt(steps, mood) : `${briefly(steps)}です`}。`,
  homeSaves: (months: string, fuels: string, amount: string, mood: Mood): string =>
    `標準的なご家庭の${fuels}ですと、${months}の値引きは、${comesTo(amount, { ...mood, isUnconfirmed: false })}。`,
  monthByMonth: (amounts: string): string => `ひと月あたり、${amounts}です。`,
  homeLoses: (fuels: string, amount: string): string => `標準的なご家庭の${fuels}で、月に${amount}が目安です。`,
  largerThan: (larger: string, smaller: string): string =>
    `値引きの単価は国が月ごとに決めており、${smaller}は小さく、${larger}が大きくなっております。`,
  roundDiffers: (later: string, earlier: string, isMore: boolean): string =>
    `${later}の値引きは、${earlier}より${isMore ? '多く' : '少なく'}なる計算です。`,
  homeTotals: (fuels: string, [later, earlier]: readonly string[], isRound: boolean): string =>
    `標準的なご家庭の${fuels}ですと、${isRound ? '期間全体の合計で、' : ''}${earlier}だったものが、${later}になります。`,
  levy: (rate: string, months: string): string => `再エネ賦課金の単価は、${months}が${rate}です。`,
  levyUnknown: (months: string): string => `${months}の再エネ賦課金の単価は、確認のうえ改めてご案内いたします。`,

  inviteUsage: 'ご使用量がわかりましたら、お客さまの値引き額をお調べいたします。',
  billIsCovered: (month: string, last: string): string =>
    `値引きは${last}までの予定ですので、${month}でしたら対象となる見込みでございます。`,
  billDepends: (covered: string, lacking: string): string =>
    `その時期のご請求は、${covered}の扱いでしたら値引きの対象となる見込みですが、${lacking}の扱いですと、付かない可能性がございます。どちらになるか、確認のうえご案内いたします。`,

  discountIsAlike: (later: string, earlier: string, isExactly: boolean): string =>
    `${later}の値引きは、${earlier}と${isExactly ? '' : 'ほぼ'}同じです。`,
  askForUsages: '2か月分のご使用量を伺えれば、理由をお調べいたします。',
};
