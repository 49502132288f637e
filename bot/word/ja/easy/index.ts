import type { RegisterPhrases } from '../../phrasebook.js';
import { calendar } from './calendar.js';
import { sum, WILL_CHECK } from './sum.js';

export { easy as easyDiction } from './diction.js';

/** Complete, because a sentence that fell back to the spoken one would be in keigo. */
export const easyPhrases: Required<RegisterPhrases> = {
  ...calendar,
  ...sum,
  verbatim: ({ text }) => text,
  apology: 'いやな 気持ちに させて、すみません。',
  suggest: `いまは わかりません。${WILL_CHECK}`,
  unanswered: `ほかの 質問は、${WILL_CHECK}`,
  outside: 'その ことは、ここでは わかりません。わかる 人を さがします。',
  languagesRead: 'すみません。日本語か 英語で 書いて ください。',
  deskContact: ({ supplier, phone, hours }) =>
    `${supplier.ja}の 電話番号は、${phone} です。${hours ? `時間は、${hours} です。` : ''}`,
  leakLine: ({ phone }) => `緊急の 電話番号は、${phone} です。`,
  invalid: 'すみません。もう 一度 言って ください。',
  emergencySteps:
    '火を 使わないで ください。電気の スイッチに さわらないで ください。ガスの ときは、できれば 窓を 開けて、ガスを 止めて ください。安全な ところへ 逃げて ください。それから、電話を 緊急の 係に つなぎます。火や けむりが ある ときは、すぐ 119に 電話して ください。気分が 悪い ときも、119です。',
};
