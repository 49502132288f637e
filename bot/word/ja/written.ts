import { isExact } from '../../../core/bounds.js';
import type { Span } from '../../../core/month.js';
import { type AskedMonth, otherNameOf } from '../../question.js';
import { monthsOf } from '../months.js';
import { unitOf } from '../number.js';
import type { Diction, RegisterPhrases } from '../phrasebook.js';
import { terms } from './terms.js';

const shortMonth: Diction['shortMonth'] = ({ month, basis }, beside) =>
  `${terms.month(month, beside)}${basis === 'usage' ? 'ご使用分' : '検針分'}`;

/** A reader may start at any sentence, so every month has its year. */
export function written(): Diction {
  const say: Diction = {
    ...terms,
    amount: (amount) =>
      `${amount.isApproximate ? '約' : ''}${isExact(amount) ? terms.yen(amount.least) : terms.yenRange(amount.least, amount.most)}`,
    rate: (amount, energy) => `1${unitOf(energy)}あたり${terms.yen(amount)}`,
    shortMonth,
    fullMonth: (asked: AskedMonth) => `${shortMonth(asked)}（${shortMonth(otherNameOf(asked), asked.month)}）`,
    usages: (span: Span) => `${terms.range(span)}ご使用分`,
    months: (dated) => monthsOf(dated, say),
    sentences: (items) => items.join('').replace(/(?<!はい|いいえ)。(?![」）]|$)/g, '。\n'),
  };
  return say;
}

const ASK = {
  month: '値引き額は月によって異なります。お手数ですが、何年何月の検針分かをお知らせください。',
  energy: 'お手数ですが、ガスと電気のどちらのご契約かをお知らせください。',
  supplier: 'お手数ですが、ご契約先の会社名をお知らせください。',
  usage: 'お手数ですが、検針票に記載のご使用量をお知らせください。',
};

/** Where the spoken sentence would only do on the phone. */
export const writtenPhrases: RegisterPhrases = {
  ask: ({ asked }) => `${ASK[asked]}折り返し、値引き額をご案内いたします。`,
  askMonthAndUsage:
    'お手数ですが、検針票に記載の検針月とご使用量をお知らせください。折り返し、値引き額をご案内いたします。',
  giveUsage: 'ご使用量をお知らせいただければ、値引き額を計算してご案内いたします。',
  giveUsages: '2か月分のご使用量をお知らせいただければ、理由をお調べいたします。',
  inviteUsage: '検針月とご使用量をお知らせいただければ、値引き額を計算してご案内いたします。',
  billUnknown: 'ご請求額そのものは、この時点では算出できかねますので、検針票または明細にてご確認ください。',
  slipWouldDo: ({ fuel }) =>
    `${fuel === 'gas' ? '検針票の基本料金と単位料金' : '明細の内訳'}をお知らせいただければ、ご請求額を確認いたします。`,
  quoted: ({ amount, fit }, say) =>
    `お書き添えの${say.yen(amount)}${{ right: 'で相違ございません', possible: 'は、この計算の範囲内でございます', wrong: 'は、弊社の計算とは異なります' }[fit]}。`,
  noApplication: 'お申し込みは不要でございます。',
};
