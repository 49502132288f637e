import { type Energy, fuelOf } from '../../../core/energy.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Writer } from '../../question.js';
import type { Situation } from '../../situation.js';
import { type Parsed, parse } from '../bills/bills.js';
import { InvalidInput } from '../invalid.js';
import { rolesOf } from '../roles/roles.js';
import { scan } from '../scan/scan.js';
import { clockAt } from '../time/clock.js';
import type { Sentence } from './sentences.js';

/** One question of a mail, with the sentences that lead up to it. */
export interface Enquiry {
  question: Sentence;
  story: Sentence[];
}

export interface Mail {
  lang: Lang;
  writer: Writer;
  subject?: Sentence;
  /** The subject and the body. */
  sentences: Sentence[];
  /** Every sentence that asks nothing. */
  story: Sentence[];
  situation: Situation;
}

export const read = (sentences: readonly Sentence[], { situation }: Mail): Parsed =>
  parse(rolesOf(scan(sentences.map(({ plain }) => plain).join('\n'), situation.knowledge)), clockAt(situation));

/** A figure that cannot be right spoils its own question, and no other. */
export function orInvalid<Value>(attempt: () => Value, otherwise: (error: InvalidInput) => Value): Value {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InvalidInput) return otherwise(error);
    throw error;
  }
}

/** Each sentence of the mail by itself, but for those that cannot be read. */
export const eachRead = (mail: Mail): Parsed[] =>
  mail.sentences.flatMap((one) =>
    orInvalid(
      () => [read([one], mail)],
      () => [],
    ),
  );

export const voltagesIn = ({ roles }: Parsed): Energy[] =>
  roles.contract.energies.flatMap(({ energy }) => (energy && fuelOf(energy) === 'electricity' ? energy : []));

/** A story goes with the question after it, unless it only follows a question in that one's paragraph. */
export function enquiriesIn(sentences: readonly Sentence[]): Enquiry[] {
  const enquiries = sentences.filter(({ asks }) => asks).map((question): Enquiry => ({ question, story: [] }));
  let asked = 0;
  for (const sentence of sentences) {
    const [before, after] = [enquiries[asked - 1], enquiries[asked]];
    const isAfterthought =
      before?.question.paragraph === sentence.paragraph && after?.question.paragraph !== sentence.paragraph;
    if (sentence.asks) asked++;
    else (isAfterthought ? before : (after ?? before))?.story.push(sentence);
  }
  return enquiries;
}
