import type { Lang } from '../../knowledge/schema/fields.js';
import { type Calculation, LIMITS, type Question } from '../question.js';
import { type Situation, soleFuel } from '../situation.js';
import { type Parsed, parse } from './bills/bills.js';
import { calculationOf, itemsOf } from './calculation.js';
import { type Chosen, chosenFor } from './choose/questions.js';
import { caseFor, closesTheCase, isUnusual } from './conversation/belongs.js';
import type { Context } from './conversation/context.js';
import { edited, repeated, rescoped } from './conversation/conversation.js';
import { givesAValue } from './conversation/edit.js';
import { besideASum, faqOf } from './faq.js';
import { InvalidInput } from './invalid.js';
import { rolesOf } from './roles/roles.js';
import { type Route, routeOf } from './route.js';
import { commandIn, lookedUp } from './scan/command.js';
import { dangerIn } from './scan/danger.js';
import { languageOf } from './scan/language.js';
import { scan } from './scan/scan.js';
import { says } from './scan/token.js';
import { clockAt } from './time/clock.js';

/** Slack delivers no longer message. */
const LONGEST_SEARCHED_FOR_DANGER = 40_000;

function questionOf(parsed: Parsed, situation: Situation, lang: Lang, { context, trace }: Hints): Question {
  let made: Chosen | undefined;
  const chosen = (): Chosen => {
    made ??= chosenFor(parsed.roles.scan, situation);
    return made;
  };
  const route = routeOf({ parsed, context, chosen, faq: situation.knowledge.faq });
  trace?.({ parsed, route, chosen: chosen() });
  const { calculation, faq, earlier = [] } = context ?? {};
  if (route === 'emergency') return { kind: 'emergency', lang };
  if (route === 'rescope' && faq)
    return rescoped(faq, parse(parsed.roles, clockAt(situation, faq.scope.months.at(-1))), lang);
  if (route === 'faq') return faqOf(chosen(), parsed, situation, lang);

  const sum: Calculation =
    route === 'edit' && calculation
      ? edited(calculation, earlier, parse(parsed.roles, clockAt(situation, calculation.items.at(-1)?.month)), lang)
      : calculationOf(itemsOf(parsed, soleFuel(situation)), parsed.terms, parsed, lang);
  // Two ordinary bills in a row can still be added up: neither has anything to pass to the other.
  if (route !== 'edit' && calculation && !isUnusual(calculation) && !isUnusual(sum)) sum.follows = 'beside';
  const also = besideASum(parsed, situation);
  return also.length > 0 ? { ...sum, also } : sum;
}

function interpret(message: string, situation: Situation, lang: Lang, { context: before, trace }: Hints): Question {
  const words = lookedUp(message);
  const parsed = parse(rolesOf(scan(words ?? message, situation.knowledge)), clockAt(situation));
  if (closesTheCase(parsed)) {
    const isAllItSays = parsed.roles.request.isPlain && !givesAValue({ parsed }) && !parsed.roles.request.asks;
    return {
      ...(isAllItSays ? { kind: 'help', lang, page: 'ready' } : questionOf(parsed, situation, lang, { trace })),
      startsAfresh: true,
    };
  }
  const context = words === undefined ? caseFor(parsed, before) : undefined;
  const question =
    (context && repeated(context, parsed, lang)) ?? questionOf(parsed, situation, lang, { context, trace });
  return says(parsed.roles.scan, 'upset') ? { ...question, isUpset: true } : question;
}

export interface Steps {
  parsed: Parsed;
  route: Route;
  chosen: Chosen;
}

export interface Hints {
  /** Answers in this language, whatever the text's. */
  lang?: Lang;
  context?: Context;
  /** Hears how the message was read and what could have answered it. */
  trace?: (steps: Steps) => void;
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
    const question = commandIn(text, lang, situation.knowledge) ?? interpret(text, situation, lang, hints);
    return mentionsLeak && question.kind !== 'emergency' ? { ...question, mentionsLeak } : question;
  } catch (error) {
    if (error instanceof InvalidInput) return { kind: 'invalid', lang, cause: error.cause };
    throw error;
  }
}
