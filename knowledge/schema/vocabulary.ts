import * as z from 'zod';
import { bilingualLabel, format, label } from './fields.js';

/** Words with commas between them, so that a long list stays easy to edit. */
const wordList = z
  .string()
  .transform((text) => text.split(/[,、，\n]/).flatMap((word) => word.trim() || []))
  .pipe(z.array(label).min(1));

/** It fires on one of its `words`, together with one of `with` if it has that. */
export const wordRule = z.strictObject({ words: wordList, with: wordList.optional() });

export const vocabularySchema = z.strictObject({
  format,
  concepts: z.record(label, wordList),
  /** The concepts that any question may hold. */
  frames: wordList,
  /** By narrow topic: the concepts that name its subject. */
  subjects: z.record(label, wordList),
  // A desk's copy of an earlier release's file has these. They tuned a matcher that is gone.
  asks: z.unknown().optional(),
  stories: z.unknown().optional(),
  askedBy: z.unknown().optional(),
  clauses: z.unknown().optional(),
  nearMisses: z.record(label, bilingualLabel),
  emergency: z.strictObject({ harmless: wordList, rules: z.record(label, wordRule) }),
  /** By id: the Japanese name, the English name, then any others. */
  otherSuppliers: z.record(label, wordList),
});

export type Vocabulary = z.output<typeof vocabularySchema>;
