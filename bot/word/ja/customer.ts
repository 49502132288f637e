import type { Exclusion, Fuel } from '../../../core/energy.js';

const FUEL: Record<Fuel, string> = { gas: 'ガス', electricity: '電気' };

const EXCLUDED: Record<Exclusion, string> = {
  'lp-gas': 'プロパンガスや簡易ガス',
  'extra-high-voltage': '特別高圧のご契約',
  'power-generation': '発電事業用のガス',
  'annual-volume': '年間のご契約量が1,000万立方メートル以上のガス',
};

const onPlan = (plan?: string): string => (plan ? `${plan.replace(/(.+)（(.+)）$/, '$2の$1')}の場合、` : '');

/** Words to read aloud: no jargon, no symbols, and no more certain than the figure. */
export const customer = {
  title: 'お客さま向け文面',
  /** Takes the brackets and symbols out of a sentence that was written for the eye. */
  spoken: (sentence: string): string =>
    sentence
      .replace(/（[^（）]*(?:分|時点)）|(?<=電気)（(低圧|高圧)）/g, (_, voltage?: string) =>
        voltage ? `の${voltage}` : '',
      )
      .replace(/([\d.]+円)\/(m³|kWh)/g, '1$2あたり$1')
      .replaceAll('m³', '立方メートル')
      .replaceAll('kWh', 'キロワット時')
      .replace(/〜([^〜、。]*?月)(使用分|検針分)/g, 'から$1までの$2')
      .replaceAll('〜', 'から'),
  /** The characters that can be said in one breath. */
  breath: 140,
  fuel: FUEL,
  bill: (months: string, fuel?: Fuel): string => `${months}の${fuel ? FUEL[fuel] : 'ガス・電気'}料金`,
  roughly: (amount: string): string => `おおよそ${amount}`,
  between: (least: string, most: string): string => `${least}から${most}`,
  discount: (bill: string, amount: string): string =>
    `値引き額は${amount}です。${bill}に対する、国の支援によるものです。`,
  total: (bill: string, amount: string): string =>
    `値引き額は、合計で${amount}です。${bill}に対する、国の支援によるものです。`,
  share: (name: string, amount: string): string => `${name}が${amount}`,
  breakdown: (shares: string): string => `内訳は、${shares}です。`,
  billAfter: (amount: string, plan?: string): string => `${onPlan(plan)}値引き後の料金は${amount}となる計算です。`,
  comesTo: (bill: string, amount: string, plan?: string): string => `${onPlan(plan)}${bill}は${amount}となる計算です。`,
  billWithout: (bill: string, amount: string, discount: string): string =>
    `値引きがなければ、${bill}は${amount}となる計算です。国の支援による値引きは${discount}です。`,
  noSubsidy: (months: string): string => `恐れ入りますが、${months}には、国の支援による値引きはございません。`,
  nothingUsed: (bill: string): string => `${bill}は、ご使用量がないため、国の支援による値引きはございません。`,
  starts: (first: string, last: string): string => `次の値引きは、${first}から${last}までの予定です。`,
  ended: (month: string, isOver: boolean): string =>
    isOver ? `前回の値引きは、${month}で終了しております。` : `今回の値引きは、${month}までです。`,
  cameLater: (months: string): string => `値引きがあったのは、その後の${months}です。`,
  notAnnounced: (months: string): string => `${months}は、国の支援があるかどうか、まだ発表を確認できておりません。`,
  excluded: (exclusion: Exclusion): string =>
    `恐れ入りますが、${EXCLUDED[exclusion]}は、国の値引きの対象外でございます。`,
  rate: (fuel: Fuel, rate: string): string =>
    `${FUEL[fuel]}は1${fuel === 'gas' ? '立方メートル' : 'キロワット時'}あたり${rate}`,
  covered: (months: string, rates?: string): string =>
    `${months}は国の支援の対象${rates ? `で、${rates}の値引き` : ''}です。`,
  inviteUsage: 'ご使用量をお知らせいただければ、値引き額をお調べいたします。',
  inferredUsage: 'ご使用量は、ご請求額から逆算しております。',
  automatic: 'お手続きは必要ございません。',
  mayDiffer: 'ご契約のプランにより、少し異なる場合がございます。',
  reported: 'なお、現時点の情報にもとづくご案内です。',

  matches: (bill: string, billed = ''): string => `${bill}${billed}は、こちらの計算と一致しております。`,
  addsUp: (bill: string, billed = ''): string => `${bill}${billed}は、明細の内訳と合っております。`,
  alreadyOff: (amount: string): string => `国の支援で${amount}を値引きした後の金額です。`,
  takenOff: (bill: string, amount: string): string =>
    `国の支援による値引き${amount}は、${bill}にすでに反映されております。`,
  wouldBe: (amount: string): string => `この月の国の支援による値引きは、計算上${amount}です。`,
  hasNone: 'この月は、国の支援による値引きはございません。',
  differs: (bill: string, billed = ''): string => `${bill}${billed}は、こちらの試算と差がございます。`,
  lacksDiscount: (bill: string, billed = ''): string =>
    `${bill}${billed}は、こちらの計算では値引き前の金額と同じです。`,
  explainedBy: (bill: string, cause: string): string => `${bill}は、${cause}と一致しております。`,
  otherMonth: (month: string, billed = ''): string =>
    `ご請求額${billed}は、${month}の料金と一致いたします。恐れ入りますが、検針票が何月分か、もう一度ご確認いただけますでしょうか。`,
  askForSlip: {
    gas: 'ご請求額も確認いたしますので、検針票の基本料金と単位料金をお知らせいただけますでしょうか。',
    electricity: 'ご請求額も確認いたしますので、明細の内訳をお知らせいただけますでしょうか。',
  },
  willLookUp: 'ご契約内容を確認のうえ、改めてご案内いたします。',

  changed: (later: string, earlier: string, gap: string, isMore: boolean, isCalculated: boolean): string =>
    `${later}の料金は、${earlier}より${gap}${isMore ? '高く' : '安く'}${isCalculated ? 'なる計算です' : 'なっております'}。`,
  unchanged: (later: string, earlier: string): string => `${later}の料金は、${earlier}と同じです。`,
  against: (later: string, earlier: string): string => `${later}を${earlier}と比べますと、`,
  bySubsidy: (gap: string, isMore: boolean): string =>
    `国の値引きは、${gap}${isMore ? '多く' : '少なく'}なっております。`,
  subsidyEnded: (amount: string): string => `国の値引きが終了し、${amount}の値引きがなくなっております。`,
  sameSubsidy: (isExactly: boolean): string => `国の値引きは、${isExactly ? '' : 'ほとんど'}変わっておりません。`,
  neitherHasOne: 'どちらの月も、国の値引きはございません。',
  discountOn: (months: string, amount: string): string => `${months}の国の値引きは、${amount}です。`,
  coveredMonths: (months: string): string => `国の値引きの対象は、${months}です。`,
  usageChanged: (usage: string, isMore: boolean): string =>
    `ご使用量が${usage}${isMore ? '増えて' : '減って'}おります。`,
  byPrice: (gap: string, isMore: boolean): string =>
    `燃料などの価格の変動で、${gap}${isMore ? '上がって' : '下がって'}おります。`,
  byUsage: (gap: string, isMore: boolean): string =>
    `ご使用量の違いで、${gap}${isMore ? '上がって' : '下がって'}おります。`,
  otherCauses: '料金は、燃料の価格などによっても変わります。',

  askOnceMore: {
    month: '恐れ入りますが、何年何月の検針分か、もう一度お聞かせいただけますでしょうか。',
    energy: '恐れ入りますが、ガスと電気のどちらのご契約か、もう一度お聞かせいただけますでしょうか。',
    usage: '恐れ入りますが、検針票のその月のご使用量を、もう一度お聞かせいただけますでしょうか。',
  },
  ask: {
    month: '恐れ入りますが、何年何月の検針分か、検針票でご確認いただけますでしょうか。',
    energy: '恐れ入りますが、ガスと電気のどちらについてのお問い合わせでしょうか。',
    usage: '恐れ入りますが、検針票に記載のご使用量をお知らせいただけますでしょうか。',
  },
  askAgain: '恐れ入りますが、お問い合わせの内容をもう一度お聞かせいただけますでしょうか。',
  outside: '恐れ入ります。その件は担当を確認いたしますので、少々お待ちください。',
  emergency:
    '火は使わず、電気のスイッチや換気扇には触れないでください。ガスの場合は、できれば窓を開けて元栓を閉めてください。安全な場所へ移動されましたら、緊急の窓口へおつなぎします。火や煙が出ている場合や、具合の悪い方がいる場合は、すぐに119番へお電話ください。',
};
