import type { Exclusion, Fuel } from '../../../core/energy.js';

const FUEL: Record<Fuel, string> = { gas: 'ガス', electricity: '電気' };

const EXCLUDED: Record<Exclusion, string> = {
  'lp-gas': 'プロパンガスや簡易ガス',
  'extra-high-voltage': '特別高圧のご契約',
  'power-generation': '発電事業用のガス',
  'annual-volume': '年間のご契約量が1,000万立方メートル以上のガス',
};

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
  usage: (amount: string, fuel: Fuel): string => `${amount}${fuel === 'gas' ? '立方メートル' : 'キロワット時'}`,
  bill: (month: string, fuel: Fuel): string => `${month}の${FUEL[fuel]}料金`,
  roughly: (amount: string): string => `おおよそ${amount}`,
  discount: (bill: string, usage: string, amount: string): string =>
    `${bill}につきまして、ご使用量が${usage}の場合、国の支援による値引き額は${amount}です。`,
  total: (months: string, amount: string): string => `${months}の国の支援による値引きは、合計で${amount}でございます。`,
  billAfter: (amount: string): string => `値引き後の料金は${amount}となります。`,
  noSubsidy: (bill: string): string =>
    `恐れ入りますが、${bill}は国の支援の対象期間にあたらないため、値引きはございません。`,
  notAnnounced: (bill: string): string =>
    `${bill}につきましては、国の支援があるかどうか、まだ発表を確認できておりません。`,
  excluded: (exclusion: Exclusion): string =>
    `恐れ入りますが、${EXCLUDED[exclusion]}は、国の値引きの対象外でございます。`,
  inferredUsage: 'ご使用量は、ご請求額から逆算したものです。',
  automatic: 'お手続きは必要ございません。',
  onPlan: (plan: string): string => `${plan}でご契約の場合の金額です。`,
  mayDiffer: '実際のご請求では、金額が少し異なる場合がございます。',
  derived: '公表されている情報をもとに試算しております。',
  reported: '現時点で把握している情報によるご案内のため、正式な内容は国の特設サイトでご確認ください。',
  someNotAnnounced: 'まだ発表のない月の分は含んでおりません。',

  matches: (bill: string, billed: string): string => `${bill}${billed}は、こちらの計算と一致しております。`,
  alreadyOff: (amount: string): string => `国の支援により、${amount}を値引きした後の金額でございます。`,
  needsALook: (bill: string, billed: string): string =>
    `${bill}${billed}は、こちらの試算と差がございます。ご契約のプランやご使用の日数でも金額は変わりますので、ご契約内容を確認のうえ、改めてご案内いたします。`,
  otherMonth: (billed: string, month: string): string =>
    `ご請求額${billed}は、${month}の料金と一致いたします。恐れ入りますが、検針票が何月分か、もう一度ご確認いただけますでしょうか。`,
  askForSlip: 'ご請求額を確認いたしますので、検針票の基本料金と単位料金をお知らせいただけますでしょうか。',
  willLookUp: 'ご請求額につきましては、ご契約内容を確認のうえ、改めてご案内いたします。',

  changed: (second: string, first: string, gap: string, isMore: boolean): string =>
    `${second}の料金は、${first}より${gap}${isMore ? '高く' : '安く'}なる計算でございます。`,
  unchanged: (second: string, first: string): string => `${second}の料金は、${first}と同じになる計算でございます。`,
  bySubsidy: (gap: string, isMore: boolean): string =>
    `国の値引きが${gap}${isMore ? '少なく' : '多く'}なっております。`,
  sameSubsidy: '国の値引き額は変わっておりません。',
  byPrice: (gap: string, isMore: boolean): string =>
    `燃料などの価格の変動で、${gap}${isMore ? '上がって' : '下がって'}おります。`,
  byUsage: (gap: string, isMore: boolean): string =>
    `ご使用量の違いで、${gap}${isMore ? '上がって' : '下がって'}おります。`,
  against: (second: string, first: string): string => `${second}を${first}と比べますと、`,
  otherCauses: 'このほか、ご使用量や燃料の価格によっても料金は変わります。',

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
