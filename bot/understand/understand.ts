import type { Knowledge } from '../../knowledge/knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { besideASum, whoQualifies } from '../../knowledge/search/asides.js';
import { type Matched, matchTopics } from '../../knowledge/search/questions.js';
import { type Calculation, LIMITS, type Question } from '../question.js';
import type { Situation } from '../situation.js';
import { type Parsed, parse } from './bills/bills.js';
import { calculationOf, itemsOf } from './calculation.js';
import { caseFor, closesTheCase, isUnusual } from './conversation/belongs.js';
import type { Context } from './conversation/context.js';
import { edited, repeated, rescoped } from './conversation/conversation.js';
import { givesAValue } from './conversation/edit.js';
import { faqOf, MONTH_STATUS, monthFigures } from './faq.js';
import { InvalidInput } from './invalid.js';
import { type Roles, rolesOf } from './roles/roles.js';
import { routeOf } from './route.js';
import { commandIn, lookedUp } from './scan/command.js';
import { dangerIn } from './scan/danger.js';
import { languageOf } from './scan/language.js';
import { scan } from './scan/scan.js';
import { is, says } from './scan/token.js';
import { clockAt } from './time/clock.js';

/** Slack delivers no longer message. */
const LONGEST_SEARCHED_FOR_DANGER = 40_000;

const asksTwice = ({ nodes }: Roles): boolean =>
  new Set(nodes.filter((node) => is(node, 'question')).map(({ clause }) => clause.sentence)).size > 1;

/** What else the message asks. One plain question costs no search: it asks only what it has the very words for. */
function withAsides(sum: Calculation, text: string, { roles }: Parsed, knowledge: Knowledge): Calculation {
  const beside = roles.request.isPlain && !asksTwice(roles) ? undefined : besideASum(text, knowledge);
  const asked = beside?.also ?? knowledge.search.cases.asidesIn(text);
  const also = asked.length === 0 && says(roles.scan, 'qualifies') ? whoQualifies(text, knowledge) : asked;
  if (also.length === 0 && !beside?.isPartial) return sum;
  return { ...sum, also: also.length > 0 ? also : sum.also, isPartial: beside?.isPartial || undefined };
}

function questionOf(text: string, parsed: Parsed, situation: Situation, lang: Lang, context?: Context): Question {
  const { knowledge } = situation;
  let matched: Matched | undefined;
  const match = (): Matched => {
    matched ??= matchTopics(text, knowledge);
    return matched;
  };
  const route = routeOf({ parsed, context, match });
  const { calculation, faq, earlier = [] } = context ?? {};
  if (route === 'emergency') return { kind: 'emergency', lang };
  if (route === 'rescope' && faq)
    return rescoped(faq, parse(parsed.roles, clockAt(situation, faq.scope.months.at(-1))), lang);
  if (route === 'faq') return faqOf(match(), text, parsed, knowledge, lang);
  if (route === 'month-status') return faqOf(MONTH_STATUS, text, parsed, knowledge, lang);
  if (route === 'month-figures') return faqOf(monthFigures(parsed), text, parsed, knowledge, lang);

  const sum: Calculation =
    route === 'edit' && calculation
      ? edited(calculation, earlier, parse(parsed.roles, clockAt(situation, calculation.items.at(-1)?.month)), lang)
      : calculationOf(itemsOf(parsed), parsed.terms, parsed, lang);
  // Two ordinary bills in a row can still be added up: neither has anything to pass to the other.
  if (route !== 'edit' && calculation && !isUnusual(calculation) && !isUnusual(sum)) sum.follows = 'beside';
  return withAsides(sum, text, parsed, knowledge);
}

function interpret(message: string, situation: Situation, lang: Lang, before?: Context): Question {
  const words = lookedUp(message);
  const text = words ?? message;
  const parsed = parse(rolesOf(scan(text, situation.knowledge)), clockAt(situation));
  if (closesTheCase(parsed)) {
    const isAllItSays = parsed.roles.request.isPlain && !givesAValue({ parsed }) && !parsed.roles.request.asks;
    return {
      ...(isAllItSays ? { kind: 'help', lang, page: 'ready' } : questionOf(text, parsed, situation, lang)),
      startsAfresh: true,
    };
  }
  const context = words === undefined ? caseFor(parsed, before) : undefined;
  const question = (context && repeated(context, parsed, lang)) ?? questionOf(text, parsed, situation, lang, context);
  return says(parsed.roles.scan, 'upset') ? { ...question, isUpset: true } : question;
}

export interface Hints {
  /** Answers in this language, whatever the text's. */
  lang?: Lang;
  context?: Context;
}

/** Never throws on any text: what cannot be right becomes an `invalid` question. */
export function understand(message: string, situation: Situation, hints: Hints = {}): Question {
  const lang = hints.lang ?? languageOf(message.slice(0, LIMITS.characters)) ?? hints.context?.lang ?? 'ja';
  const { isEmergency, mentionsLeak, rest } = dangerIn(
    message.slice(0, LONGEST_SEARCHED_FOR_DANGER),
    situation.knowledge,
  );
  if (isEmergency) return { kind: 'emergency', lang };
  if (message.length > LIMITS.characters) return { kind: 'invalid', lang, cause: 'too-long' };
  try {
    const text = rest.trim();
    const question = commandIn(text, lang, situation.knowledge) ?? interpret(text, situation, lang, hints.context);
    return mentionsLeak && question.kind !== 'emergency' ? { ...question, mentionsLeak } : question;
  } catch (error) {
    if (error instanceof InvalidInput) return { kind: 'invalid', lang, cause: error.cause };
    throw error;
  }
}
