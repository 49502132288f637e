import type { letter as ja } from '../ja/letter.js';

const SUBJECTS = { rates: 'discount rates', prices: 'unit prices', both: 'discount rates and unit prices' };

export const letter: typeof ja = {
  subjectLine: (subject) => `Subject: ${subject}`,
  subject: 'Your enquiry about the electricity and gas discount',
  salutation: ({ company, person, isBusiness }) => [
    `Dear ${person ?? company ?? (isBusiness ? 'Sir or Madam' : 'Customer')},`,
  ],
  opening: (supplier) => [`Thank you for contacting ${supplier}. Please find our reply below.`],
  heading: (number, words) => `Question${number ? ` ${number}` : ''}: ${words}`,
  sumHeading: 'Your bill and discount',
  ownHeading: 'Your enquiry',
  gap: '[TO BE FILLED IN: the answer to this question]',
  gapBeside: (words) => `[TO BE FILLED IN: the answer to "${words}"]`,
  sameAs: (number) => `Our answer to question ${number} applies here too.`,
  working: 'How it is worked out:',
  workedLine: (name, working) => `- ${name}: ${working}`,
  product: (rate, usage, nominal) => `${rate} × ${usage} = ${nominal}`,
  adjusted: (product, discount) => `${product} (${discount} with rounding and other adjustments)`,
  bills: (without, paid, plan) =>
    `  Bill before the discount ${without}, and after it ${paid}${plan ? ` (on ${plan})` : ''}`,
  total: (amount) => `- Total: ${amount}`,
  remark: (remark) => {
    switch (remark.kind) {
      case 'unconfirmed':
        return `Please note that the ${SUBJECTS[remark.subject]} are as reported on ${remark.checkedOn}. We have not yet confirmed them officially, and they may change.`;
      case 'stale':
        return `This is as of ${remark.checkedOn}. The government's website has any later announcement.`;
      case 'mustTakePart':
        return 'These figures hold if your supplier takes part in the programme.';
      case 'largeVolume':
        return 'A contract for 10 million m³ a year or more is not covered.';
      case 'bulkSupply':
        return "We have used the low-voltage rate for a home in a bulk-supplied building. The building's operator may differ.";
      case 'mayHavePercent':
        return 'On a plan with a percentage off, the discount is smaller by that percentage.';
    }
  },
  closing: () => ['Please let us know if you have any further questions.', '', 'Kind regards,'],
  phone: (number, hours) => `Phone: ${number}${hours ? ` (${hours})` : ''}`,

  title: 'Draft reply',
  gaps: (count) => `Fill in ${count === 1 ? 'the marked gap' : `the ${count} marked gaps`} before you send it.`,
  answeredAs: (number, question) => `Question ${number} is answered as "${question}"`,
  about: (number, note) => `Question ${number}: ${note}`,
};
