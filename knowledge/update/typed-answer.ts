import * as z from 'zod';
import { causeOf } from '../files/cause.js';
import { linesOf } from '../schema/answer.js';
import { type Bilingual, day, fault } from '../schema/fields.js';

/** In characters. That of `phrasings` is a form's: a sheet may hold more. */
export const LONGEST = { question: 200, say: 2000, phrasings: 3000, memo: 2000, until: 20 };

const MOST_LINES = 12;

const passage = z
  .string()
  .trim()
  .max(LONGEST.say)
  .refine((text) => linesOf(text).length <= MOST_LINES, fault('must have at most 12 lines', '12行までにしてください'));

const FIELDS = {
  question: z
    .string()
    .overwrite((text) => linesOf(text).join(' '))
    .min(1)
    .max(LONGEST.question),
  say: passage.min(1),
  phrasings: z.string(),
  memo: passage,
  until: z
    .string()
    .transform((text) => text.trim() || undefined)
    .pipe(day.default('')),
};

type Field = keyof typeof FIELDS;
type Texts = Partial<Record<Field, string>>;

/** Checks each field that a supervisor typed, in a form or a sheet, so that a fault is told where it was made. */
export function typedAnswer(typed: Texts): { texts: Texts; faults: { field: Field; cause: Bilingual }[] } {
  const texts: Texts = {};
  const faults = (Object.keys(FIELDS) as Field[]).flatMap((field) => {
    if (typed[field] === undefined) return [];
    const { data, error } = FIELDS[field].safeParse(typed[field], { reportInput: true });
    texts[field] = data;
    return error ? { field, cause: causeOf(error.issues[0]) } : [];
  });
  return { texts, faults };
}
