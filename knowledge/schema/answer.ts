import * as z from 'zod';
import { ENERGIES, FUELS } from '../../core/energy.js';
import { day, fault, format, label, source, text, words } from './fields.js';

/** A line that holds only one of these, in braces, is filled from the data and today's date. */
const FACT_NAMES = [
  'whether',
  'reading-date',
  'month',
  'today',
  'if-discounted',
  'period',
  'start',
  'end',
  'later',
  'over',
  'history',
  'last-round',
  'against-last',
  'compared',
  'rates',
  'rate-changes',
  'saving',
  'ending',
  'cause',
  'season',
  'changeover',
  'decided',
  'budget',
  'round-name',
  'sources',
  'checked',
  'adjustment',
  'levy',
  'taking-part',
  'we-take-part',
  'contact',
  'slip',
  'invite',
  'summary',
  'to-come',
  'rounds',
  'round-months',
] as const;
export type FactName = (typeof FACT_NAMES)[number];

export function factNamed(line: string): FactName | undefined {
  return line.startsWith('{') ? FACT_NAMES.find((name) => line === `{${name}}`) : undefined;
}

export const linesOf = (block: string): string[] => block.split('\n').flatMap((line) => line.trim() || []);

export const lines = z
  .string()
  .max(2000)
  .transform(linesOf)
  .refine((all) => all.length > 0 && all.length <= 12, fault('must have 1 to 12 lines', '1〜12行にしてください'))
  .refine(
    (all) => all.every((line) => !/^\{.*\}$/.test(line) || factNamed(line)),
    fault(
      `may hold only these in braces: ${FACT_NAMES.join(', ')}`,
      `波かっこの中に書けるのは次のものだけです: ${FACT_NAMES.join(', ')}`,
    ),
  );

/** Japanese stands in where a desk wrote no English. */
const passage = z.strictObject({ ja: lines, en: lines.optional() });
export type Passage = z.output<typeof passage>;

/** One a line, kept as one text: a sum never needs them split. */
export const phrasings = z.union([z.string(), z.array(z.string()).transform((all) => all.join('\n'))]);

/** All that the code knows of any answer. docs/answers.md says what each does. */
const trait = z.enum([
  'warns',
  'promises-discount',
  'sum-answers-it',
  'quotes-usage',
  'for-clerks',
  'common',
  'on-home',
  'briefs-staff',
  'tells-the-round',
]);
export type Trait = z.output<typeof trait>;

export const answerSchema = z.strictObject({
  format,
  /** By default, its id up to the dot. */
  topic: label.optional(),
  question: z.strictObject({ ja: text.max(200), en: text.max(200).optional() }),
  say: passage,
  /** An empty one withdraws the bundled memo. */
  memo: z.preprocess((memo) => memo || undefined, passage.optional()).optional(),
  /** `say` in easy Japanese. */
  easy: lines.optional(),
  /** `say` and `easy` as a desk puts them that sells only this fuel. */
  forFuel: z.partialRecord(z.enum(FUELS), z.strictObject({ say: passage, easy: lines }).partial()).optional(),
  more: passage.optional(),
  traits: z.array(trait).default([]),
  /** It tells that this energy is not covered, and stands in for any promise made to someone who has only that. */
  excludes: z.enum(ENERGIES).optional(),
  /** It is about this fuel alone, so a desk that does not sell it gives it only when asked. */
  fuel: z.enum(FUELS).optional(),
  /** The answer that a letter to a business gives in its place. */
  forBusiness: label.optional(),
  /** Former ids that lead here. */
  replaces: words,
  related: words,
  hidden: z.stringbool().optional(),
  /** The last day on which it is given. */
  until: day.optional(),
  sources: z.array(source).default([]),
  phrasings: phrasings.default(''),
});

/** Laid over an answer that gets new words: these fields restate the old ones, and must not outlive them. */
export const WITHOUT_RESTATEMENTS = { easy: undefined, forFuel: undefined };

export type AnswerFile = z.output<typeof answerSchema>;
