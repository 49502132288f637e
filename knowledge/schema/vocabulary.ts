import * as z from 'zod';
import { bilingualLabel, format, label } from './fields.js';

/** Words with commas between them, so that a long list stays easy to edit. */
const wordList = z
  .string()
  .transform((text) => text.split(/[,、，\n]/).flatMap((word) => word.trim() || []))
  .pipe(z.array(label).min(1));

const dangerRule = z.strictObject({ words: wordList, with: wordList.optional() });

export const vocabularySchema = z.strictObject({
  format,
  concepts: z.record(label, wordList),
  nearMisses: z.record(label, bilingualLabel),
  emergency: z.strictObject({ harmless: wordList, rules: z.record(label, dangerRule) }),
  /** By id: the Japanese name, the English name, then any others. */
  otherSuppliers: z.record(label, wordList),
});

export type Vocabulary = z.output<typeof vocabularySchema>;
