import { monthOfDay } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Matched, matchTopics } from '../../knowledge/search/questions.js';
import { type AskedMonth, LIMITS, type Question } from '../question.js';
import type { Situation } from '../situation.js';
import { calculationOf } from './calculation.js';
import { commandIn, LOOK_UP } from './command.js';
import { withBaselineResolved } from './comparison.js';
import type { Context } from './context.js';
import { CUES, tenseOf } from './cues.js';
import { FIGURE_TOPICS, faqOf, rescoped } from './faq.js';
import { followUp } from './follow-up.js';
import { InvalidInput } from './invalid.js';
import { itemsOf } from './items.js';
import { languageOf } from './language.js';
import { withLoneNumberPlaced } from './lone-number.js';
import { withOtherQuestions } from './other-questions.js';
import { read } from './read.js';
import { repeated } from './repeat.js';
import { routeOf } from './route.js';
import { type Values, valuesOf } from './values.js';

/** Slack delivers no longer message. */
const LONGEST_SEARCHED_FOR_DANGER = 40_000;

const MONTH_FIGURES: Matched = { outcome: 'answer', topics: FIGURE_TOPICS.map((id) => ({ id })) };

function interpret(text: string, situation: Situation, lang: Lang, context?: Context): Question {
  const { knowledge, today } = situation;
  const scan = withLoneNumberPlaced(read(text, knowledge), context?.calculation);
  const clock = { thisMonth: monthOfDay(today), calendar: knowledge.calendar, tense: tenseOf(scan) };
  const values = withBaselineResolved(valuesOf(scan, clock));
  const anchored = (anchor: AskedMonth | undefined): Values =>
    withBaselineResolved(valuesOf(scan, { ...clock, anchor }));

  let matched: Matched | undefined;
  const match = (): Matched => {
    matched ??= matchTopics(text, knowledge);
    return matched;
  };

  const route = routeOf(values, context, match);
  const { calculation, faq } = context ?? {};
  if (route === 'rescope' && faq) return rescoped(faq, anchored(faq.scope.months.at(-1)), lang);
  if (route === 'faq') return faqOf(match(), text, values, knowledge, lang);
  if (route === 'month-figures') return faqOf(MONTH_FIGURES, text, values, knowledge, lang);
  const sum =
    route === 'follow-up' && calculation
      ? followUp(calculation, anchored(calculation.items.at(-1)?.month), lang)
      : calculationOf(itemsOf(values), values.terms, values, lang);
  return withOtherQuestions(sum, text, values, situation);
}

export interface Hints {
  /** Answers in this language, whatever the text's. */
  lang?: Lang;
  context?: Context;
}

/** Never throws on any text: what cannot be right becomes an `invalid` question. */
export function understand(message: string, situation: Situation, hints: Hints = {}): Question {
  const lang = hints.lang ?? languageOf(message.slice(0, LIMITS.characters)) ?? hints.context?.lang ?? 'ja';
  const { knowledge } = situation;
  if (knowledge.isEmergency(message.slice(0, LONGEST_SEARCHED_FOR_DANGER))) return { kind: 'emergency', lang };
  if (message.length > LIMITS.characters) return { kind: 'invalid', lang, cause: 'too-long' };

  const text = message.trim();
  const direct = commandIn(text, lang, knowledge) ?? (hints.context && repeated(text, hints.context, lang));
  if (direct) return direct;

  const startsAfresh = CUES.newCustomer.test(text);
  const context = startsAfresh || LOOK_UP.test(text) ? undefined : hints.context;
  try {
    const question = interpret(text.replace(LOOK_UP, ''), situation, lang, context);
    return startsAfresh ? { ...question, startsAfresh } : question;
  } catch (error) {
    if (error instanceof InvalidInput) return { kind: 'invalid', lang, cause: error.cause };
    throw error;
  }
}
