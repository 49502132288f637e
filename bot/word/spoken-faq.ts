import type { Lang } from '../../knowledge/schema/fields.js';
import type { FaqEntry } from '../answer/faq.js';
import { rateSentence } from './facts.js';
import { partsOf } from './faq.js';
import { WORDING } from './wording.js';

type Sentences = (string | false | undefined)[];

/** The data's sentences are read as they stand; the clerk's own lines give way to the topic's words for the customer. */
function entrySentences({ special, lines, customer, evidence }: FaqEntry, lang: Lang): Sentences {
  const wording = WORDING[lang];
  const spoken = [
    ...special,
    ...lines.filter((line) => !customer || (typeof line !== 'string' && line.name !== 'supplier-text')),
  ];
  const sentences = spoken.flatMap((line) =>
    typeof line !== 'string' && line.name === 'rates'
      ? line.months
          .filter((month, _, all) => all.length <= 3 || month.status === 'subsidised')
          .flatMap((month) => rateSentence(month, wording))
      : partsOf([line], lang).flatMap((part) => ('text' in part ? part.text : [])),
  );
  const said = sentences.map(wording.customer.spoken);
  const leadsWithData = typeof lines[0] !== 'string' || special.length > 0;
  return [
    ...(leadsWithData ? [...said, customer] : [customer, ...said]),
    evidence === 'reported' && wording.customer.reported,
  ];
}

/** An FAQ answer's words for the customer. */
export function spokenEntries(entries: readonly FaqEntry[], lang: Lang): Sentences {
  // Beside what a home saves, the rates would only make it long.
  return entries
    .filter(({ id }) => id !== 'rates' || !entries.some((other) => other.id === 'typical-saving'))
    .flatMap((entry) => entrySentences(entry, lang));
}
