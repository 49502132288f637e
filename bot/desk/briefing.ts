import { SUBSIDISED_ENERGIES } from '../../core/energy.js';
import { monthOfDay } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Plan } from '../../knowledge/update/change.js';
import { answer } from '../answer/answer.js';
import { type Question, readingsIn, recordedQuestion } from '../question.js';
import type { Situation } from '../situation.js';
import { word } from '../word/word.js';

/** The question that briefs the staff on a round, if the plan changed one that has not ended. */
export function briefingAfter({ changes }: Plan, lang: Lang, { knowledge, today }: Situation): Question | undefined {
  const { faq, calendar } = knowledge;
  const changed = changes.find(
    ({ figure, month }) =>
      SUBSIDISED_ENERGIES.some((energy) => energy === figure.name) &&
      month >= monthOfDay(today) &&
      calendar.isSubsidised(month),
  );
  const briefing = faq.allGiven(today).find(({ traits }) => traits.includes('briefs-staff'));
  if (!changed || !briefing) return undefined;
  return recordedQuestion(briefing.id, lang, { months: readingsIn(calendar.runAround(changed.month)), energies: [] });
}

/** With any warning that its rates are unconfirmed, and without the question above it. */
export function briefingText(question: Question, situation: Situation): string {
  const { parts } = word(answer(question, situation), situation);
  return parts.flatMap((part) => (part.type === 'text' || part.type === 'note' ? part.text : [])).join('\n');
}
