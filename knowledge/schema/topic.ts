import * as z from 'zod';
import { lines, phrasings } from './answer.js';
import { bilingualLabel, format, label, source, text, words } from './fields.js';
import { wordRule } from './vocabulary.js';

// A topic is a folder of answers, with only a title. Its other fields are those in which desks wrote their answers
// before answers had files of their own; `topic-files.ts` converts them.

const claim = wordRule.extend({ unless: wordRule.shape.with, anywhere: z.stringbool().optional() });

const wording = {
  claims: z.array(claim).default([]),
  answer: z.strictObject({ ja: lines, en: lines }).partial().optional(),
  customer: z.strictObject({ ja: text, en: text }).partial().optional(),
  sources: z.array(source).default([]),
};

export const topicSchema = z.strictObject({
  format,
  title: bilingualLabel,
  ...wording,
  casesClaim: claim.omit({ words: true }).optional(),
  besideASum: wordRule.shape.with,
  saidBy: wordRule.shape.with,
  cases: z.record(label, z.strictObject({ words, ...wording })).default({}),
  related: words,
});

export type Topic = z.output<typeof topicSchema>;

export const phrasingsSchema = z.strictObject({ format, questions: phrasings });

export type Phrasings = z.output<typeof phrasingsSchema>;
