import { Decimal } from 'decimal.js';
import type { Doubt } from '../../question.js';
import type { Phrasebook } from '../phrasebook.js';

const ASK = {
  clerk: {
    month: '何月分ですか？',
    energy: 'ガス・電気のどの契約ですか？',
    supplier: 'どの会社のご契約ですか？',
    usage: '使用量を教えてください',
  },
  hint: {
    month: '「2025年9月検針分」のように入力するか、下から選んでください。',
    energy: '「都市ガス」「低圧」のように入力するか、下から選んでください。',
    supplier: '検針票にある会社名を入力してください。',
    usage: '検針票の使用量（m³ または kWh）を、月ごとに入力してください。',
  },
  spoken: {
    month: '値引き額は月によって異なります。恐れ入りますが、何月の検針分でお調べいたしましょうか。',
    energy: '恐れ入りますが、ガスと電気のどちらについてのお問い合わせでしょうか。',
    supplier: '恐れ入りますが、ご契約の会社名をお知らせいただけますでしょうか。',
    usage: '恐れ入りますが、検針票に記載のご使用量をお知らせいただけますでしょうか。',
  },
  again: {
    month: '恐れ入りますが、何年何月の検針分か、もう一度お聞かせいただけますでしょうか。',
    energy: '恐れ入りますが、そのご使用量がどの種類のご契約のものか、もう一度お聞かせいただけますでしょうか。',
    supplier: '恐れ入りますが、ご契約の会社名を、もう一度お聞かせいただけますでしょうか。',
    usage: '恐れ入りますが、検針票のその月のご使用量を、もう一度お聞かせいただけますでしょうか。',
  },
};

const DOUBT: Record<Doubt['cause'], string> = {
  'usages-disagree': '使用量が食い違っています。',
  'readings-backward': '今回の指針が前回より小さくなっています。',
  'usage-unclear': 'どれが使用量か判断できませんでした。',
  'usage-of-several-months': '数か月分の使用量は、月ごとに単価が違うため分けられません。',
  'month-unclear': '何月分か判断できませんでした。',
  'supplier-unclear': 'どの会社か判断できませんでした。',
  'energy-unclear': 'どの契約か判断できませんでした。',
};

/** Asking for what is missing, and saying how the message was taken. */
export const clarify = {
  ask: {
    clerk: ({ asked }) => ASK.clerk[asked],
    spoken: ({ asked, isAgain }) => (isAgain ? ASK.again : ASK.spoken)[asked],
  },
  askHint: ({ asked }) => ASK.hint[asked],
  askMonthAndUsage: {
    spoken:
      '恐れ入りますが、検針票で、何月分かとご使用量をお知らせいただけますでしょうか。値引き額をお調べいたします。',
  },
  doubt: ({ cause, words }, say) => `${DOUBT[cause]}${say.quoted(words)}`,
  option: ({ value: { month, usage, energy = 'gas' }, isAsTyped }, say) => {
    if (!usage) return month ? say.shortMonth(month) : say.energy(energy);
    const used = say.usage(new Decimal(usage), energy);
    return isAsTyped ? used : `標準的な家庭（${used}）で計算`;
  },
  exampleHomes: ({ shares }, say) =>
    `標準的なご家庭なら、${say.list(shares.map(({ line, amount }) => `${say.usage(line.usage, line.energy)}で約${say.yen(amount.least)}`))}です。`,
  takenAsThisMonth: { spoken: '今月の検針分としてお答えいたします。' },
  billedNet: { spoken: '対象の月は、値引き後の金額でご請求するしくみです。' },
  amountGivesNoUsage: '請求額からは、使用量を特定できませんでした。',
  giveUsage: {
    clerk: '使用量（m³ または kWh）を入力すると、値引き額を計算します。',
    spoken: 'ご使用量がわかりましたら、お客さまの値引き額をお調べいたします。',
  },
  giveUsageToCheck: '請求額を照合する場合は、使用量を入力してください。',
  giveUsageForBill: '料金を計算する場合は、使用量を入力してください。',
  overruled: ({ named, taken }, say) =>
    `「${say.month(named)}分」とありますが、使用期間の末日から${say.months(taken)}としました。`,
  unread: ({ words }, say) =>
    `${say.quoted(words)}は計算に使っていません。金額に関わる場合は、言い換えて入力してください。`,
} satisfies Partial<Phrasebook>;
