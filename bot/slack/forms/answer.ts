import type { types } from '@slack/bolt';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { type AnswerTexts, textsOf } from '../../../knowledge/update/plan-answers.js';
import type { AnswerEntry } from '../../../knowledge/update/proposal.js';
import { LONGEST, typedAnswer } from '../../../knowledge/update/typed-answer.js';
import { WORDING } from '../../word/wording.js';
import { FieldErrors, type Form, type FormValues, previewScreen, textInput } from './form.js';

type Field = keyof typeof LONGEST;

export function answerInput(field: Field, lang: Lang, initial?: string, isOptional?: boolean): types.InputBlock {
  const { teach } = WORDING[lang];
  const hasFacts = field === 'say' && /^\{.+\}$/m.test(initial ?? '');
  return textInput(field, teach.field[field], {
    initial: initial || undefined,
    hint: [teach.hint[field], hasFacts && teach.hint.facts].filter(Boolean).join(' '),
    optional: isOptional ?? (field !== 'question' && field !== 'say'),
    isMultiline: field !== 'question' && field !== 'until',
    longest: LONGEST[field],
  });
}

const MASK = /\[(?:name|address|number|mail)\]/;

/** The `fields` of an answer, checked. One that was left empty is empty. Throws FieldErrors. */
export function entryIn(values: FormValues, fields: readonly Field[], lang: Lang): AnswerEntry {
  const { texts, faults } = typedAnswer(Object.fromEntries(fields.map((field) => [field, values[field] ?? ''])));
  const errors = Object.fromEntries(faults.map(({ field, cause }) => [field, cause[lang]]));
  if (MASK.test(texts.question ?? '')) errors.question = WORDING[lang].teach.isMasked;
  if (Object.keys(errors).length > 0) throw new FieldErrors(errors);
  return texts;
}

/** Wordings past what a Slack field holds are left to the sheet. */
function fieldsFor({ phrasings = '' }: Partial<AnswerTexts>): Field[] {
  const fields: Field[] = ['question', 'say', 'phrasings', 'memo', 'until'];
  return fields.filter((field) => field !== 'phrasings' || phrasings.length <= LONGEST.phrasings);
}

/** Adds an answer, or rewords the one that it was opened with. */
export const answerForm: Form = {
  blocks(lang, { knowledge }, { subject }) {
    const answer = knowledge.faq.get(subject?.answer ?? '');
    const texts: Partial<AnswerTexts> = answer ? textsOf(answer, knowledge) : { question: subject?.question };
    return fieldsFor(texts).map((field) => answerInput(field, lang, texts[field]));
  },

  submit(values, lang, { desk }, { subject }) {
    const id = subject?.answer;
    // A new answer may turn out to have the question of one on record, which then keeps what was not typed.
    const isGiven = (field: Field): boolean =>
      field === 'question' || field === 'say' || (id ? field in values : values[field] !== undefined);
    const entry = entryIn(values, fieldsFor({}).filter(isGiven), lang);
    return previewScreen(desk, { kind: 'answers', entries: [{ ...entry, id }] }, lang);
  },
};
