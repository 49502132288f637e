import type { Exclusion, Fuel } from '../../../core/energy.js';

/** When a bill falls, and whether its figures rest on anything but a publication. The verb carries both. */
export interface Mood {
  tense: 'past' | 'present' | 'future';
  isUnconfirmed: boolean;
}

const FUEL: Record<Fuel, string> = { gas: 'ガス', electricity: '電気' };

const EXCLUDED: Record<Exclusion, string> = {
  'lp-gas': 'プロパンガスや簡易ガス',
  'extra-high-voltage': '特別高圧のご契約',
  'power-generation': '発電事業用のガス',
  'annual-volume': '年間のご契約量が1,000万立方メートル以上のガス',
};

/** By near miss: where the caller should ask instead. */
const ASK_ELSEWHERE = new Map([
  [
    'fuel-subsidy',
    '恐れ入りますが、灯油やガソリンは、この値引きの対象外でございます。そちらの補助につきましては、こちらではわかりかねます。',
  ],
  [
    'cash-benefits',
    '恐れ入りますが、給付金などは電気・ガス料金の値引きとは別の制度ですので、お住まいの自治体にお問い合わせください。',
  ],
  ['payments', 'お支払いのご相談でございますね。担当の窓口をご案内いたしますので、少々お待ちください。'],
  ['water', '恐れ入りますが、水道につきましては、お住まいの地域の水道局にお問い合わせください。'],
]);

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
  title: 'お客さま向け文面',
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
  apology: 'ご不快な思いをおかけし、申し訳ございません。',
  /** Words that open with their own apology, and those that the apology takes the place of. */
  opensWithApology: /^[^。]*(?:申し訳|ご負担をおかけ|お困り)/,
  lesserOpening: /^(?:ご心配をおかけしております。|恐れ入りますが、)/,
  fuel: FUEL,
  highVoltage: '高圧の電気',
  twoReadings: (first: string, second: string): string => `${first}と${second}の検針分`,
  twoMonthsOfUse: (first: string, second: string): string => `${first}と${second}の使用分`,
  list: (items: readonly string[]): string => items.join('、'),
  both: (items: readonly string[]): string => items.join('と、'),
  bothNames: (used: string, reading: string): string => `${used}ご使用分にあたる${reading}`,
  bill: (months: string, fuel?: Fuel): string => `${months}の${fuel ? FUEL[fuel] : 'ガス・電気'}料金`,
  used: (months: string, usages: string, isMonthly: boolean): string =>
    isMonthly ? `毎月${usages}をお使いの場合の、${months}` : `${months}の${usages}`,
  roughly: (amount: string): string => `おおよそ${amount}`,
  between: (least: string, most: string): string => `${least}から${most}`,

  covered: (months: string, { tense }: Mood): string =>
    `${months}は、国の値引きの対象${{ past: 'でございました', present: 'でございます', future: 'となる予定です' }[tense]}。`,
  coveredAndNet: (months: string): string => `${months}は国の値引きの対象で、値引き後の金額でご請求するしくみです。`,
  coveredMonths: (months: string, mood: Mood): string =>
    `国の値引きの対象は、${months}${mood.tense === 'future' ? 'の予定です' : is(mood)}。`,
  inUsageMonths: (months: string): string => `ご使用の月では、${months}にあたります。`,
  noSubsidy: (months: string, isPast: boolean): string =>
    `恐れ入りますが、${months}は国の支援の対象期間外のため、値引きはございません${isPast ? 'でした' : ''}。`,
  notAnnounced: (months: string): string => `${months}につきましては、まだ支援の発表を確認できておりません。`,
  ifComing: {
    'not-announced': (month: string): string => `これからの${month}は、まだ支援の発表を確認できておりません。`,
    subsidised: (month: string): string => `これからの${month}でしたら、値引きの対象となる予定です。`,
  },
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
  excluded: (exclusion: Exclusion): string =>
    `恐れ入りますが、${EXCLUDED[exclusion]}は、国の値引きの対象外でございます。`,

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

  discount: (amount: string, basis: string, isTotal: boolean, mood: Mood): string => {
    const figure = isTotal ? `合計${amount}` : amount;
    const isWorkedBack = mood.isUnconfirmed && mood.tense !== 'future';
    const said = isWorkedBack
      ? `国の支援により、${figure}が値引きされている計算です`
      : `国の値引きは、${comesTo(figure, mood)}`;
    return `${said}。${basis}に対する金額です。`;
  },
  onUsage: (basis: string, amount: string): string => `${basis}で${amount}`,
  discountOfEach: (parts: string, { tense }: Mood): string =>
    `国の値引きは、${parts}となる${tense === 'future' ? '見込み' : '計算'}です。`,
  asQuoted: {
    right: 'おっしゃる金額で合っております。',
    possible: 'おっしゃる金額で、ほぼ合っております。',
    wrong: '恐れ入りますが、おっしゃる金額は、こちらの計算と異なります。',
  },
  showsOn: (reading: string): string => `${reading}の料金に反映されます。`,
  rateIs: (rate: string): string => `値引きの単価は国が月ごとに決めており、この月は${rate}です。`,
  rateFrom: (month: string, rate: string): string => `${rate}になるのは、${month}からです。`,
  roundsTo: (product: string): string => `端数の処理により、単価とご使用量を掛けた${product}と少し異なります。`,
  apartFromOthers: (bill: string): string => `ほかの料金や割引を除いた${bill}`,
  share: (names: readonly string[], amount: string): string =>
    `${names.join('と')}が${names.length > 1 ? 'それぞれ' : ''}${amount}`,
  breakdown: (shares: string): string => `内訳は、${shares}です。`,
  comesTo: (bill: string, amount: string, plan?: string): string =>
    `${plan ? `${plan.replace(/(.+)（(.+)）$/, '$2の$1')}の場合、` : ''}${bill}は${amount}となる計算です。`,
  billWithout: (bill: string, amount: string, discount: string): string =>
    `値引きがなければ、${bill}は${amount}となる計算です。国の支援による値引きは${discount}です。`,
  billUnknown: 'ご請求額そのものは、恐れ入りますが、ただいまお調べできません。',
  nothingUsed: (bill: string): string => `${bill}は、ご使用量がないため、国の支援による値引きはございません。`,
  onlyOnAMinimum: (amount: string): string =>
    `ご使用がなければ通常は値引きもございませんが、最低料金のあるプランではその分が値引きされるため、プランにより${amount}となる計算です。`,
  qualifies: ({ tense }: Mood): string => `値引きの対象で${tense === 'past' ? 'ございました' : 'ございます'}。`,
  billedNet: '対象の月は、値引き後の金額でご請求するしくみです。',
  noUseNoDiscount:
    '国の値引きはご使用量に応じたものですので、ご使用のない月は値引きがなく、基本料金からも差し引かれません。',
  costsMoreWithout: (amount: string, basis: string): string =>
    `値引きがなければ、同じご使用量で、ご請求額は${amount}高くなる計算です。${basis}に対する値引きの分です。`,
  hasNoLine: 'この分は通常、単価に含めて差し引かれるため、明細に別の行が出ないことがございます。',
  inviteUsage: 'ご使用量がわかりましたら、お客さまの値引き額をお調べいたします。',
  inferredUsage: 'ご使用量は、ご請求額から逆算しております。',
  finalBill: 'ご解約時の精算が何月分の扱いになるかは、確認のうえ改めてご案内いたします。',
  billIsCovered: (month: string, last: string): string =>
    `値引きは${last}までの予定ですので、${month}でしたら対象となる見込みでございます。`,
  billDepends: (covered: string, lacking: string): string =>
    `その時期のご請求は、${covered}の扱いでしたら値引きの対象となる見込みですが、${lacking}の扱いですと、付かない可能性がございます。どちらになるか、確認のうえご案内いたします。`,
  mayDiffer: 'ご契約のプランにより、少し異なる場合がございます。',

  matches: (bill: string, billed = ''): string => `${bill}${billed}は、こちらの計算と一致しております。`,
  addsUp: (bill: string, billed = ''): string => `${bill}${billed}は、明細の内訳と合っております。`,
  alreadyOff: (amount: string): string => `国の支援で${amount}を値引きした後の金額です。`,
  takenOff: (bill: string, amount: string): string =>
    `国の支援による値引き${amount}は、${bill}にすでに反映されております。`,
  wouldBe: (amount: string): string => `この月の国の支援による値引きは、計算上${amount}です。`,
  hasNone: 'この月は、国の支援による値引きはございません。',
  differs: (bill: string, billed: string, gap: string, isMore: boolean, discount?: string): string =>
    `${bill}${billed}は、${discount ? `国の値引き${discount}を差し引いた` : ''}こちらの試算より、${gap}${isMore ? '高く' : '安く'}なっております。`,
  lacksDiscount: (bill: string, billed = ''): string =>
    `${bill}${billed}は、こちらの計算では値引き前の金額と同じです。`,
  explainedBy: (bill: string, cause: string): string => `${bill}は、${cause}と一致しております。`,
  otherMonth: (month: string, billed = ''): string =>
    `ご請求額${billed}は、${month}の料金と一致いたします。恐れ入りますが、検針票が何月分か、もう一度ご確認いただけますでしょうか。`,
  askForSlip: {
    gas: 'ご請求額が合っているかは、検針票の基本料金と単位料金を伺えれば、確認いたします。',
    electricity: 'ご請求額が合っているかは、明細の内訳を伺えれば、確認いたします。',
  },
  willLookUp: 'ご契約内容を確認のうえ、改めてご案内いたします。',

  discountDiffers: (later: string, earlier: string, gap: string, isMore: boolean): string =>
    `${later}の値引きは、${earlier}より${gap}${isMore ? '多く' : '少なく'}なる計算です。`,
  discountIsAlike: (later: string, earlier: string, isExactly: boolean): string =>
    `${later}の値引きは、${earlier}と${isExactly ? '' : 'ほぼ'}同じです。`,
  discounts: (shares: string, usage?: string): string =>
    `${usage ? `どちらも${usage}とした場合の` : ''}値引き額は、${shares}です。`,
  changed: (later: string, earlier: string, gap: string, isMore: boolean, isCalculated: boolean): string =>
    `${later}の料金は、${earlier}より${gap}${isMore ? '高く' : '安く'}${isCalculated ? 'なる計算です' : 'なっております'}。`,
  unchanged: (later: string, earlier: string): string => `${later}の料金は、${earlier}と同じです。`,
  against: (later: string, earlier: string): string => `${later}を${earlier}と比べますと、`,
  bySubsidy: (gap: string, isMore: boolean): string =>
    `国の値引きは${isMore ? '増えて' : '減って'}おり、その差は${gap}の計算です。`,
  rateMoved: (before: string, after: string): string => `国の単価が、${before}から${after}に変わったためです。`,
  subsidyEnded: (amount: string): string => `国の値引きが終了した分、${amount}のご負担増となる計算です。`,
  sameSubsidy: (isExactly: boolean): string => `国の値引きは、${isExactly ? '' : 'ほとんど'}変わっておりません。`,
  neitherHasOne: 'どちらの月も国の値引きはなく、値引きによる差ではございません。',
  bothHaveOne: 'どちらの月も国の値引きの対象ですが、料金はご使用量や燃料の価格でも変わります。',
  discountOn: (months: string, amount: string, mood: Mood): string => `${months}の値引きは、${comesTo(amount, mood)}。`,
  usageChanged: (usage: string, isMore: boolean): string =>
    `ご使用量が${usage}${isMore ? '増えて' : '減って'}おります。`,
  byPrice: (gap: string, isMore: boolean): string =>
    `燃料などの価格の変動で、${gap}${isMore ? '上がって' : '下がって'}おります。`,
  byUsage: (gap: string, isMore: boolean): string =>
    `ご使用量の違いで、${gap}${isMore ? '上がって' : '下がって'}おります。`,
  otherCauses: '料金は、燃料の価格などによっても変わります。',
  askForUsages: '2か月分のご使用量を伺えれば、理由をお調べいたします。',
  byMoreUse: 'ご使用量が増えたことが、高くなった理由の一つと考えられます。',

  takenAsThisMonth: '今月の検針分としてお答えいたします。',
  askOnceMore: {
    month: '恐れ入りますが、何年何月の検針分か、もう一度お聞かせいただけますでしょうか。',
    energy: '恐れ入りますが、そのご使用量がどの種類のご契約のものか、もう一度お聞かせいただけますでしょうか。',
    usage: '恐れ入りますが、検針票のその月のご使用量を、もう一度お聞かせいただけますでしょうか。',
  },
  ask: {
    month: '値引き額は月によって異なります。恐れ入りますが、何月の検針分でお調べいたしましょうか。',
    energy: '恐れ入りますが、ガスと電気のどちらについてのお問い合わせでしょうか。',
    usage: '恐れ入りますが、検針票に記載のご使用量をお知らせいただけますでしょうか。',
  },
  askMonthAndUsage:
    '恐れ入りますが、検針票で、何月分かとご使用量をお知らせいただけますでしょうか。値引き額をお調べいたします。',
  askAgain: '恐れ入りますが、お問い合わせの内容をもう一度お聞かせいただけますでしょうか。',
  askForMore: '恐れ入りますが、お知りになりたい点を、もう少し詳しくお聞かせいただけますでしょうか。',
  outside: (nearMiss = ''): string =>
    ASK_ELSEWHERE.get(nearMiss) ?? '恐れ入ります。その件は担当の窓口を確認いたしますので、少々お待ちください。',
  partlyOutside: 'もう一つのご用件は、担当の窓口を確認いたします。',
  emergency:
    '火は使わず、電気のスイッチや換気扇には触れないでください。ガスの場合は、できれば窓を開けて元栓を閉めてください。安全な場所へ移動されましたら、緊急の窓口へおつなぎします。火や煙が出ている場合や、具合の悪い方がいる場合は、すぐに119番へお電話ください。',
};
