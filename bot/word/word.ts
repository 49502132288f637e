import type { Lang } from '../../knowledge/schema/fields.js';
import type { Answer } from '../answer/answer.js';
import { fit, ROOM, UNLIMITED } from '../plan/fit.js';
import { type Offer, plan, type ReplyPlan } from '../plan/plan.js';
import { besideEasy, usualWordsOffers } from '../plan/registers.js';
import type { Situation } from '../situation.js';
import { letterParts, letterText } from './letter.js';
import { phrase, renderForClerk, renderForCustomer } from './render.js';
import { type Choice, lead, type Part, type Reply, text } from './reply.js';
import { WORDING } from './wording.js';

/** A few sentences for the customer, in easy Japanese if that was asked for. Undefined when the reply has nothing for them. */
export function customerReply({ points, question: { lang, view }, parts }: ReplyPlan): string | undefined {
  if (parts) return parts.flatMap((part) => customerReply(part) ?? []).join('\n\n') || undefined;
  return renderForCustomer(fit(points, 'customer'), lang, view === 'easy' ? 'easy' : 'spoken') || undefined;
}

const titled = (kind: 'customerWords' | 'inEasyJapanese', lang: Lang): Part[] =>
  lead(...phrase({ kind }, lang, 'clerk', WORDING[lang].terms));

function choicesOf(offers: readonly Offer[], lang: Lang): Choice[] {
  const { terms } = WORDING[lang];
  return offers.map(({ label, question }) => ({
    label: terms.sentences(phrase(label, lang, 'clerk', terms)),
    question,
  }));
}

function replyFrom(planned: ReplyPlan, situation: Situation): Partial<Reply> & Pick<Reply, 'parts'> {
  const { question, points, offers, cited: sources } = planned;
  const { lang, view } = question;
  const forClerk = (): Part[] =>
    renderForClerk(fit(points, 'clerk', view === 'working' ? UNLIMITED : ROOM.clerk), lang);
  if (planned.letter) {
    const letter = letterText(planned.letter, lang, situation);
    return {
      parts: [...letterParts(planned.letter, letter, lang), ...(planned.parts ? forClerk() : [])],
      letter,
      sources,
    };
  }
  if (planned.parts) return { parts: [...forClerk(), ...text(customerReply(planned))], sources };
  if (view === 'customer') return { parts: [...titled('customerWords', lang), ...text(customerReply(planned))] };
  if (view !== 'easy') return { parts: forClerk(), choices: choicesOf(offers, lang), sources };
  const beside = renderForClerk(besideEasy(points), lang);
  const isNote = ({ type }: Part): boolean => type === 'note';
  return {
    parts: [
      ...titled('inEasyJapanese', lang),
      ...beside.filter((part) => !isNote(part)),
      ...text(customerReply(planned)),
      ...beside.filter(isNote),
    ],
    choices: choicesOf(usualWordsOffers(points, question), lang),
  };
}

export function word(answer: Answer, situation: Situation): Reply {
  const planned = plan(answer, situation);
  return { lang: answer.question.lang, choices: [], sources: [], ...replyFrom(planned, situation), plan: planned };
}
