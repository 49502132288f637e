import { monthOfDay } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type AskedMonth, type Calculation, LIMITS, type Question, topicQuestion } from '../question.js';
import type { Situation } from '../situation.js';
import { calculationOf } from './calculation.js';
import { withBaselineResolved } from './comparison.js';
import type { Context } from './context.js';
import { CUES } from './cues.js';
import { DATED_TOPICS, FIGURE_TOPICS, faqOf, rescoped } from './faq.js';
import { followUp } from './follow-up.js';
import { InvalidInput } from './invalid.js';
import { itemsOf } from './items.js';
import { languageOf } from './language.js';
import { withLoneNumberPlaced } from './lone-number.js';
import { read } from './read.js';
import { routeOf } from './route.js';
import { clearTopics, type Matched, matchTopics, questionsIn } from './topics.js';
import { type Values, valuesOf } from './values.js';

const HELP =
  /^(?:|help|ヘルプ|へるぷ|使い方|つかいかた|使い方を教えて|何ができる[のか]?|なにができる[のか]?|what can you do|how do i use (?:this|you)|hi|hello|こんにちは)[?!。 ]*$/i;
const THANKS =
  /^(?:どうも)?(?:ありがとう?(?:ございま(?:す|した))?|助かりました|了解(?:です|しました)?|わかりました|thanks?(?: you)?|ok)[!。. ]*$/i;
const FAQ = /^(?:faq|よくある質問|質問一覧|topics)(?:\s+|$)/i;

/** Slack delivers no longer message. */
const LONGEST_SEARCHED_FOR_DANGER = 40_000;

/** Topics that a calculation answers by itself, or whose words it is likely to hold. */
const ANSWERED_BY_A_SUM = [
  ...DATED_TOPICS,
  'how-calculated',
  'how-to-check',
  'bill-still-high',
  'amount-mismatch',
  'overview',
];

function withOtherQuestions(
  question: Calculation,
  text: string,
  values: Values,
  { knowledge }: Situation,
): Calculation {
  if (values.isTerse) return question;
  const others = questionsIn(text).filter((clause) => !/\d|[０-９]/.test(clause));
  const asksUntilWhen = others.some((clause) => /いつ|when|until/i.test(clause));
  const also = clearTopics(others, knowledge).filter(
    ({ id }) => !ANSWERED_BY_A_SUM.includes(id) || (id === 'support-period' && asksUntilWhen),
  );
  return also.length > 0 ? { ...question, also } : question;
}

function interpret(text: string, situation: Situation, lang: Lang, context?: Context): Question {
  const { knowledge, today } = situation;
  const scan = withLoneNumberPlaced(read(text, knowledge), context?.calculation);
  const clock = { thisMonth: monthOfDay(today), calendar: knowledge.calendar, isPast: CUES.pastTense.test(scan.text) };
  // A billed amount is in the past, whatever the tense.
  clock.isPast ||= scan.mentions.some((mention) => mention.kind === 'bill' && mention.isLabelled && !mention.isRough);
  const values = withBaselineResolved(valuesOf(scan, clock));
  const anchored = (anchor: AskedMonth | undefined): Values =>
    withBaselineResolved(valuesOf(scan, { ...clock, anchor }));

  let matched: Matched | undefined;
  const match = (): Matched => {
    matched ??= matchTopics(text, knowledge);
    return matched;
  };

  const route = routeOf(values, context, match);
  if (route === 'follow-up' && context?.calculation) {
    const { calculation } = context;
    return withOtherQuestions(
      followUp(calculation, anchored(calculation.items.at(-1)?.month), lang),
      text,
      values,
      situation,
    );
  }
  if (route === 'rescope' && context?.faq)
    return rescoped(context.faq, anchored(context.faq.scope.months.at(-1)), lang);
  if (route === 'calculation') {
    return withOtherQuestions(calculationOf(itemsOf(values), values.terms, values, lang), text, values, situation);
  }
  const found: Matched =
    route === 'month-figures' ? { outcome: 'answer', topics: FIGURE_TOPICS.map((id) => ({ id })) } : match();
  return faqOf(found, text, values, knowledge, lang);
}

export interface Hints {
  /** Answers in this language, whatever the text's. */
  lang?: Lang;
  context?: Context;
}

/** Never throws on any text: what cannot be right becomes an `invalid` question. */
export function understand(message: string, situation: Situation, hints: Hints = {}): Question {
  const lang = hints.lang ?? languageOf(message.slice(0, LIMITS.characters)) ?? hints.context?.lang ?? 'ja';
  if (situation.knowledge.isEmergency(message.slice(0, LONGEST_SEARCHED_FOR_DANGER)))
    return { kind: 'emergency', lang };
  if (message.length > LIMITS.characters) return { kind: 'invalid', lang, cause: 'too-long' };

  const text = message.trim();
  if (text.length < 30 && HELP.test(text.normalize('NFKC'))) return { kind: 'help', lang };
  const lookedUp = text.replace(FAQ, '');
  if (lookedUp === '') return { kind: 'help', lang, page: 'topics' };
  if (lookedUp !== text && situation.knowledge.topics.has(lookedUp)) return topicQuestion(lookedUp, lang);

  const startsAfresh = CUES.newCustomer.test(text);
  const isOnlyThat = startsAfresh && /^[様さまんです。!！\s]*$/.test(text.replace(CUES.newCustomer, ''));
  if (isOnlyThat || THANKS.test(text.normalize('NFKC'))) return { kind: 'help', lang, page: 'ready', startsAfresh };
  try {
    const question = interpret(
      lookedUp,
      situation,
      lang,
      startsAfresh || lookedUp !== text ? undefined : hints.context,
    );
    return startsAfresh ? { ...question, startsAfresh } : question;
  } catch (error) {
    if (error instanceof InvalidInput) return { kind: 'invalid', lang, cause: error.cause };
    throw error;
  }
}
