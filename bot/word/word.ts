import type { Answer } from '../answer/answer.js';
import { fit, ROOM, UNLIMITED } from '../plan/fit.js';
import { plan, type ReplyPlan } from '../plan/plan.js';
import type { Situation } from '../situation.js';
import type { CustomerRegister } from './phrasebook.js';
import { phrase, renderForClerk, renderForCustomer } from './render.js';
import { lead, plainReply, type Reply, text } from './reply.js';
import { WORDING } from './wording.js';

/** A few polite sentences for the customer. Undefined when the reply has nothing for them. */
export function customerReply(
  { points, question }: ReplyPlan,
  register: CustomerRegister = 'spoken',
): string | undefined {
  return renderForCustomer(fit(points, 'customer'), question.lang, register) || undefined;
}

export function word(answer: Answer, situation: Situation): Reply {
  const planned = plan(answer, situation);
  const { lang, view } = answer.question;
  const { terms, general } = WORDING[lang];
  if (view === 'customer')
    return { ...plainReply(lang, ...lead(general.customerWords), ...text(customerReply(planned))), plan: planned };
  return {
    lang,
    parts: renderForClerk(fit(planned.points, 'clerk', view === 'working' ? UNLIMITED : ROOM.clerk), lang),
    choices: planned.offers.map(({ label, question }) => ({
      label: terms.sentences(phrase(label, lang, 'clerk', terms)),
      question,
    })),
    sources: planned.cited,
    plan: planned,
  };
}
