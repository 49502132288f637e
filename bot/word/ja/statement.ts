import type { Source } from '../../../knowledge/schema/fields.js';
import { day } from './terms.js';

/** A statement for a business, and the asking for one. */
export const statement = {
  sheetName: '計算書',
  title: '電気・ガス料金支援 値引き額計算書',
  to: (name: string): string => (/(?:御中|様|殿)$/.test(name) ? name : `${name} 御中`),
  dated: (today: string): string => `作成日 ${day(today)}`,
  phone: (number: string): string => `電話 ${number}`,
  preamble:
    '国の電気・ガス料金支援による値引き額を、お知らせいただいた使用量から次のとおり計算しました。\n本書は計算書であり、証明書や請求書（適格請求書）ではありません。',
  period: '対象期間',
  withTax: '値引き額 合計（税込）',
  beforeTax: '値引き額 合計（税抜）',
  subtotal: (energy: string): string => `${energy} 小計（税込）`,
  about: (amount: string): string => `約${amount}`,
  yenFormat: (digits: string): string => `${digits}"円"`,
  rateUnit: (unit: string): string => `円/${unit}`,
  column: {
    number: 'No.',
    site: '拠点',
    month: '検針月',
    energy: '種別',
    usage: '使用量',
    rate: '支援単価',
    discount: '値引き額\n（税込）',
    remarks: '備考',
  },
  unreadable: '読取不可',
  remark: {
    leftOut: '合計に含まず',
    inferred: '使用量は請求額から逆算',
    voltageAssumed: '低圧として計算',
  },
  leftOut: {
    unannounced: (count: number): string => `未発表${count}件`,
    unread: (count: number): string => `読取不可${count}件`,
    tables: (count: number): string => `確認が必要な表${count}件`,
  },
  notInTotal: (omissions: string): string => `${omissions}は合計に含みません。`,
  notes: 'ご留意事項',
  note: {
    months: '月は検針月です（2月検針分は1月使用分）。実際の値引き額は、各月の請求書・検針票でご確認ください。',
    beforeTax:
      '税抜額は、税込の合計 × 100 ÷ 110 を四捨五入した額です。税抜単価のご契約では、端数処理により異なります。',
    offTheProduct:
      '値引き額は支援がない場合の料金との差額です。料金の端数処理により、支援単価 × 使用量とは一致しないことがあります。',
    range: '幅のある金額は、その月の料金単価によって決まります。実際の値引き額はこの範囲に入ります。',
    approximate: '「概算」は支援単価と使用量から求めた目安で、実際の値引き額とは異なる場合があります。',
    unconfirmed: '「公式未確認」の行の単価は第三者の転載によるもので、公式の発表では確認できていません。',
    unannounced: '「未発表」の月は、支援の有無が発表されていません。0円という意味ではなく、合計には含めていません。',
    unreadable: '「読取不可」の行は、いただいた表の記載から計算できなかったため、合計に含めていません。',
    yearAssumed: '年の記載がなかった月は、明細に記載の年として計算しました。',
    unknownSupplier: '他の事業者とのご契約分は、その事業者が支援に参加している場合の金額です。',
    largeVolume: '年間契約量が1,000万m³以上の都市ガスは支援の対象外です。これに当たらないものとして計算しました。',
  },
  tablesLeftOut: (places: string): string => `次の表は確認が必要なため、合計に含めていません: ${places}`,
  wordsLeftOut: (words: string): string => `次の記載は計算に使っていません: ${words}`,
  sources: '出典',
  source: ({ publisher, title, date }: Source): string => `${publisher}「${title}」${date ? `（${day(date)}）` : ''}`,
  copied: '「公式未確認」の単価: 第三者による転載',

  addressee: '宛名（会社名・団体名）',
  addresseeHint: '「御中」は自動で付きます。',
  badAddressee: (most: number): string => `宛名は1〜${most}文字で入力してください。`,
  needsWorkbook: '--statement には、--out で .xlsx のファイル名を指定してください。',
  nothingToState: '計算できた行がないため、計算書は作っていません。',
  tooLong: (most: string): string => `計算書に載せられるのは${most}件までです。拠点か期間で表を分けてください。`,
  onItsWay: (isDirect: boolean): string =>
    `計算書を作成しています。できしだい、${isDirect ? 'ダイレクトメッセージ' : '元の会話'}にお送りします。`,
  made: (to: string): string => `${to}の計算書です。内容をご確認のうえ、お送りください。`,
  fileName: (today: string): string => `値引き額計算書_${today}.xlsx`,
};
