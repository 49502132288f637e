import type { Answer } from '../answer/answer.js';
import { spokenEntries } from './spoken-faq.js';
import { type Speech, spokenFigures } from './spoken-figures.js';
import { WORDING } from './wording.js';

function speechOf(answer: Answer): Speech {
  const { lang } = answer.question;
  const { customer } = WORDING[lang];
  switch (answer.kind) {
    case 'discount':
    case 'bill-check':
    case 'comparison':
    case 'clarify':
      return spokenFigures(answer);
    case 'faq':
      return { said: spokenEntries(answer.entries, lang, answer.question.scope.months) };
    case 'suggest':
    case 'invalid':
      return { said: [customer.askAgain] };
    case 'out-of-scope':
      return { said: [customer.outside] };
    case 'emergency':
      return { said: [customer.emergency] };
    case 'help':
      return { said: [] };
  }
}

/** A few polite sentences to read aloud or paste into a mail. */
export function customerReply(answer: Answer): string | undefined {
  const { lang } = answer.question;
  const { terms, customer } = WORDING[lang];
  const { said, ifRoom = [], hedge } = speechOf(answer);
  const also = 'also' in answer ? spokenEntries(answer.also, lang) : [];
  const joined = (own: Speech['said']): string =>
    terms.sentences([...new Set([...own, ...also.filter((one) => one !== hedge), hedge])].flatMap((one) => one || []));
  const kept = [...said];
  for (const extra of ifRoom) if (joined([...kept, extra]).length <= customer.breath) kept.push(extra);
  return joined(kept) || undefined;
}
