import type { Remark } from '../../plan/letter.js';
import type { Writer } from '../../question.js';
import { day } from './terms.js';

const REMARKS = {
  rates: '値引き単価',
  prices: '料金単価',
  both: '値引き単価と料金単価',
};

/** A letter's frame, and what its screen tells the clerk. */
export const letter = {
  subjectLine: (subject: string): string => `件名：${subject}`,
  subject: '電気・ガス料金の値引きについて（ご回答）',
  salutation: ({ company, person, isBusiness }: Writer): string[] => {
    if (company) return person ? [company, `${person} 様`] : [`${company} 御中`];
    return [person ? `${person} 様` : isBusiness ? 'ご担当者様' : 'お客さま'];
  },
  opening: (supplier: string, isBusiness: boolean): string[] => [
    isBusiness ? '平素より格別のお引き立てを賜り、厚く御礼申し上げます。' : 'いつもお世話になっております。',
    `${supplier}でございます。このたびはお問い合わせをいただき、ありがとうございます。`,
    'お問い合わせの件につきまして、以下のとおりご回答申し上げます。',
  ],
  heading: (number: number | undefined, words: string): string => `■ご質問${number ?? ''}：${words}`,
  sumHeading: '料金と値引き額について',
  ownHeading: 'お問い合わせの件について',
  gap: '【要記入：このご質問への回答】',
  gapBeside: (words: string): string => `【要記入：「${words}」への回答】`,
  sameAs: (number: number): string => `こちらも、ご質問${number}への回答のとおりでございます。`,
  working: '＜計算の内訳＞',
  workedLine: (name: string, working: string): string => `・${name}：${working}`,
  product: (rate: string, usage: string, nominal: string): string => `値引き単価 ${rate} × ${usage} = ${nominal}`,
  adjusted: (product: string, discount: string): string => `${product}（端数処理などを含めた値引き額は ${discount}）`,
  bills: (without: string, paid: string, plan?: string): string =>
    `　値引き前の料金 ${without} → 値引き後 ${paid}${plan ? `（${plan}の場合）` : ''}`,
  total: (amount: string): string => `・合計：${amount}`,
  remark: (remark: Remark): string => {
    switch (remark.kind) {
      case 'unconfirmed':
        return `※${REMARKS[remark.subject]}は${day(remark.checkedOn)}時点の情報で、公式の発表での確認が取れていないため、変更となる場合がございます。`;
      case 'stale':
        return `※${day(remark.checkedOn)}時点の情報です。その後の発表は、国の特設サイトにてご確認ください。`;
      case 'mustTakePart':
        return '※ご契約先の会社が、この制度に参加している場合の金額です。';
      case 'largeVolume':
        return '※年間のご契約量が1,000万m³以上の場合は、値引きの対象外となります。';
      case 'bulkSupply':
        return '※一括受電の住戸は低圧の単価で計算しております。扱いは運営事業者により異なります。';
      case 'mayHavePercent':
        return '※割引率のあるプランでは、その率の分だけ値引き額が少なくなります。';
    }
  },
  closing: (isBusiness: boolean): string[] => [
    'ご不明な点がございましたら、お気軽にお問い合わせください。',
    isBusiness ? '今後とも何卒よろしくお願い申し上げます。' : '今後ともよろしくお願いいたします。',
  ],
  phone: (number: string, hours?: string): string => `電話：${number}${hours ? `（${hours}）` : ''}`,

  title: '返信メールの案',
  gaps: (count: number): string => `【要記入】が${count}か所あります。記入してから送ってください。`,
  answeredAs: (number: number, question: string): string => `ご質問${number}は「${question}」への回答です。`,
  about: (number: number, note: string): string => `ご質問${number}: ${note}`,
};
