import * as z from 'zod';
import { bilingual, bilingualLabel, fault, format, label, source, sources, words } from './fields.js';
import { wordRule } from './vocabulary.js';

/** A line of an answer that holds only one of these, in braces, is filled from the data and today's date. */
const FACT_NAMES = [
  'month',
  'today',
  'if-discounted',
  'invite',
  'summary',
  'to-come',
  'cause',
  'compared',
  'later',
  'rounds',
  'round-months',
  'over',
  'period',
  'history',
  'rates',
  'rate-changes',
  'saving',
  'ending',
  'changeover',
  'adjustment',
  'levy',
  'taking-part',
  'contact',
  'slip',
] as const;
export type FactName = (typeof FACT_NAMES)[number];

export function factNamed(line: string): FactName | undefined {
  return line.startsWith('{') ? FACT_NAMES.find((name) => line === `{${name}}`) : undefined;
}

const lines = z
  .string()
  .max(2000)
  .transform((text) => text.split('\n').flatMap((line) => line.trim() || []))
  .refine((all) => all.length > 0 && all.length <= 12, fault('must have 1 to 12 lines', '1〜12行にしてください'))
  .refine(
    (all) => all.every((line) => !/^\{.*\}$/.test(line) || factNamed(line)),
    fault(
      `may hold only these in braces: ${FACT_NAMES.join(', ')}`,
      `波かっこの中に書けるのは次のものだけです: ${FACT_NAMES.join(', ')}`,
    ),
  );

const answer = z.strictObject({ ja: lines, en: lines });

const claim = wordRule.extend({
  /** Words that keep it from firing. */
  unless: wordRule.shape.with,
  /** Even from a near miss, such as payments. */
  anywhere: z.stringbool().optional(),
});

/** Wordings so plain that they bring a question here, whichever general topic it was matched to. */
const claims = z.array(claim).default([]);

/** A narrower answer, given ahead of the topic's own when the question holds one of the words. */
const specialCase = z.strictObject({
  words: z.array(label).min(1),
  claims,
  /** Without one, the case changes only what the customer hears. */
  answer: answer.optional(),
  customer: bilingual.optional(),
  sources: z.array(source).default([]),
});

export const topicSchema = z.strictObject({
  format,
  title: bilingualLabel,
  claims,
  /** When the words of any of its cases claim a question, if nothing else does. */
  casesClaim: claim.omit({ words: true }).optional(),
  /** Words by which a message with a sum asks about this topic too. */
  besideASum: wordRule.shape.with,
  /** Words that make this topic's point, when another answer to the same message speaks them. */
  saidBy: wordRule.shape.with,
  answer,
  /** Read to the customer in place of the answer. docs/topics.md says which facts are heard with it. */
  customer: bilingual.optional(),
  cases: z.record(label, specialCase).default({}),
  related: words,
  sources,
});

export type Topic = z.output<typeof topicSchema>;

export const phrasingsSchema = z.strictObject({
  format,
  questions: z
    .union([z.string().transform((text) => text.split('\n')), z.array(z.string())])
    .transform((all) => [...new Set(all.flatMap((line) => line.trim() || []))]),
});

export type Phrasings = z.output<typeof phrasingsSchema>;
