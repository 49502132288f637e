import { SUBSIDISED_ENERGIES } from '../../core/energy.js';
import { type Month, monthOfDay } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Plan } from '../../knowledge/update/change.js';
import { answer } from '../answer/answer.js';
import { type FaqAnswer, isEntry } from '../answer/faq.js';
import { type Question, readingsIn, recordedQuestion } from '../question.js';
import type { Situation } from '../situation.js';
import { word } from '../word/word.js';

/** The question that briefs the staff on the round of a month, or else on the next. A desk may have hidden it. */
export function briefingOn(
  month: Month,
  lang: Lang,
  { knowledge: { faq, calendar }, today }: Situation,
): Question | undefined {
  const [id] = faq.having('briefs-staff', today);
  return id ? recordedQuestion(id, lang, { months: readingsIn(calendar.runAround(month)), energies: [] }) : undefined;
}

/** The same, if the plan changed a round that has not ended. */
export function briefingAfter({ changes }: Plan, lang: Lang, situation: Situation): Question | undefined {
  const changed = changes.find(
    ({ figure, month }) =>
      SUBSIDISED_ENERGIES.some((energy) => energy === figure.name) &&
      month >= monthOfDay(situation.today) &&
      situation.knowledge.calendar.isSubsidised(month),
  );
  return changed && briefingOn(changed.month, lang, situation);
}

/** A line for each thing that it tells, and then any warning that its rates are unconfirmed. */
export function briefingText(question: Question, situation: Situation): string {
  const whole = answer(question, situation);
  if (whole.kind !== 'faq') return '';
  const textsOf = (type: 'text' | 'note', of: FaqAnswer): string[] =>
    word(of, situation).parts.flatMap((part) => (part.type === type ? part.text : []));
  const lines = whole.entries
    .filter(isEntry)
    .flatMap((entry) =>
      entry.say.flatMap((line) => textsOf('text', { ...whole, entries: [{ ...entry, say: [line] }] })),
    );
  return [...lines, ...textsOf('note', whole)].join('\n');
}
