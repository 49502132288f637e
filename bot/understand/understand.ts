import type { Lang } from '../../knowledge/schema/fields.js';
import { type Calculation, LIMITS, type Question, type QuestionOf } from '../question.js';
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
import { frameOf } from './mail/frame.js';
import { mailOf } from './mail/mail.js';
import { rolesOf } from './roles/roles.js';
import { type Route, routeOf } from './route.js';
import { commandIn, lookedUp } from './scan/command.js';
import { dangerIn } from './scan/danger.js';
import { isForeign, languageOf } from './scan/language.js';
import { registerAround, registerIn } from './scan/register.js';
import { scan } from './scan/scan.js';
import { says } from './scan/token.js';
import { clockAt } from './time/clock.js';

/** Slack delivers no longer message. */
const LONGEST_MESSAGE = 40_000;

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

/** 「メール文を作って」 by itself is about the last answer. */
function lastAsked({ context }: Hints, lang: Lang): Question {
  const last = context?.faq ?? context?.calculation;
  if (!last) throw new InvalidInput('nothing-to-rewrite');
  return { ...last, lang, carried: undefined };
}

function typed(message: string, situation: Situation, lang: Lang, hints: Hints): Question {
  const { view, rest } = registerIn(message);
  if (!view) return commandIn(message, lang, situation.knowledge) ?? interpret(message, situation, lang, hints);
  // Easy Japanese has no English form, and a letter is in the language of what it answers.
  const written = view === 'easy' ? 'ja' : (hints.lang ?? languageOf(rest) ?? hints.context?.lang ?? lang);
  const question = rest ? interpret(rest, situation, written, hints) : lastAsked(hints, written);
  return question.kind === 'emergency' || question.kind === 'help' ? question : { ...question, view };
}

/** A mail gets a letter, unless easy Japanese is asked for. */
function inRegister(mail: QuestionOf<'mail'>, view: Question['view']): Question {
  if (view !== 'easy') return mail;
  const easy = { view, lang: 'ja' } as const;
  const parts = mail.parts.map((part) => ({ ...part, questions: part.questions.map((one) => ({ ...one, ...easy })) }));
  return { ...mail, ...easy, parts };
}

/** Never throws on any text: what cannot be right becomes an `invalid` question. */
export function understand(message: string, situation: Situation, hints: Hints = {}): Question {
  const whole = message.slice(0, LONGEST_MESSAGE);
  const { view, rest: pasted } = registerAround(whole);
  const frame = frameOf(pasted);
  // An earlier mail or a signature may warn of leaks, and be in another language.
  const own = frame ? [frame.subject ?? '', ...frame.body].join('\n') : whole;
  const opening = own.slice(0, LIMITS.characters);
  const lang = hints.lang ?? languageOf(opening) ?? hints.context?.lang ?? 'ja';
  const { isEmergency, mentionsLeak, rest } = dangerIn(own, situation.knowledge);
  if (isEmergency) return { kind: 'emergency', lang };
  if (!frame && message.length > LIMITS.characters) return { kind: 'invalid', lang, cause: 'too-long' };
  if (isForeign(opening)) return { kind: 'foreign', lang: hints.lang ?? 'ja' };
  try {
    const question = frame
      ? inRegister(mailOf(frame, lang, situation), view)
      : typed(rest.trim(), situation, lang, hints);
    return mentionsLeak && question.kind !== 'emergency' ? { ...question, mentionsLeak } : question;
  } catch (error) {
    if (error instanceof InvalidInput) return { kind: 'invalid', lang, cause: error.cause };
    throw error;
  }
}
