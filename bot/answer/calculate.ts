import type { Verdict } from '../../core/bill-check.js';
import { addMonths, monthOfDay } from '../../core/month.js';
import { type Calculation, reading, readingsIn, recordedQuestion } from '../question.js';
import type { Situation } from '../situation.js';
import { type Alternative, alternativesFor } from './alternatives.js';
import { checkLine, type ExplainedCheck, explained } from './check.js';
import { type Clarification, clarify, DOUBTED } from './clarify.js';
import { type Comparison, compare } from './compare.js';
import { askedIn } from './dated.js';
import { answerFaq, entriesFor, exclusionAmong, type FaqAnswer, type FaqEntry, type Gap } from './faq.js';
import { isLine, type Line, type Missing, resultsFor } from './line.js';
import { type MonthStatus, type Outlook, outlookAfter, presentRun, statusesOf } from './outlook.js';

interface Asked {
  question: Calculation;
  /** Answers to the message's other questions. */
  also: (FaqEntry | Gap)[];
}

interface Worked extends Asked {
  lines: Line[];
  alternatives: Alternative[];
  /** When no line has a subsidy; in a comparison, no line of the later side. */
  outlook?: Outlook;
}

type DiscountAnswer = Worked & { kind: 'discount' };
/** The check that most needs attention comes first. */
export type CheckAnswer = Worked & { kind: 'bill-check'; checks: [ExplainedCheck, ...ExplainedCheck[]] };
/** It has no lines when only the billed amounts were given. */
export type ComparisonAnswer = Worked & Comparison & { kind: 'comparison'; statuses: MonthStatus[] };
export type WorkedAnswer = DiscountAnswer | CheckAnswer | ComparisonAnswer;
/** `likely` is the answer for the month that is probably meant, where nothing else is missing. */
export type ClarifyAnswer = Asked & Clarification & { kind: 'clarify'; likely?: WorkedAnswer };

/** No reply explains more bills than this. */
export const MOST_EXPLAINED = 3;

/** One usage of each fuel. */
const MOST_GUESSED = 2;
const UNDISPUTED: readonly Verdict[] = ['matches', 'cannot-check'];

function checksOf(lines: readonly Line[], situation: Situation): ExplainedCheck[] {
  return lines
    .flatMap((line) => checkLine(line, situation) ?? [])
    .sort((one, other) => Number(one.verdict === 'matches') - Number(other.verdict === 'matches'))
    .map((check, index) => (index < MOST_EXPLAINED ? explained(check) : check));
}

function comparisonOf(asked: Asked, lines: Line[], situation: Situation): ComparisonAnswer | undefined {
  const { question } = asked;
  const comparison = question.compare ? compare(question.items, lines) : undefined;
  if (!comparison || (lines.length === 0 && !comparison.billed)) return undefined;
  const statuses = statusesOf(comparison.sides.flat(), question.terms, situation);
  const alternatives = lines.length > 0 ? alternativesFor(question, lines, situation) : [];
  const outlook = outlookAfter(statusesOf(comparison.sides[1], question.terms, situation), situation);
  return { kind: 'comparison', ...asked, ...comparison, lines, alternatives, statuses, outlook };
}

function withLines(asked: Asked, lines: Line[], situation: Situation): WorkedAnswer {
  const comparison = comparisonOf(asked, lines, situation);
  if (comparison) return comparison;
  const months = lines.map(({ month, subsidy }) => ({ month, status: subsidy.status }));
  const alternatives = alternativesFor(asked.question, lines, situation);
  const worked = { lines, alternatives, outlook: outlookAfter(months, situation), ...asked };
  const [check, ...moreChecks] = checksOf(lines, situation);
  return check ? { kind: 'bill-check', ...worked, checks: [check, ...moreChecks] } : { kind: 'discount', ...worked };
}

/** A usage with no month is this month's, unless a round is about to start and no bill is in hand. */
function forTheLikelyMonths({ question, also }: Asked, situation: Situation): WorkedAnswer | undefined {
  const { items, terms, doubt, compare } = question;
  if (doubt || compare || items.length > MOST_GUESSED || items.some(({ month }) => month)) return undefined;
  const thisMonth = monthOfDay(situation.today);
  const run = presentRun(situation);
  const isAhead = run?.first === addMonths(thisMonth, 1) && items.every(({ billed }) => !billed);
  const dated = (isAhead ? readingsIn(run) : [reading(thisMonth)]).flatMap((month) =>
    items.map((item) => ({ ...item, month })),
  );
  const results = resultsFor(dated, terms, situation);
  if (!results.every(isLine)) return undefined;
  // No bill and no figure is called wrong on a guess at its month.
  const likely = withLines(
    { question: { ...question, items: dated, quotedDiscount: undefined }, also },
    results,
    situation,
  );
  const isDisputed =
    likely.kind === 'bill-check' && likely.checks.some(({ verdict, cause }) => cause || !UNDISPUTED.includes(verdict));
  return isDisputed ? undefined : likely;
}

function withoutLines(
  asked: Asked,
  missing: Clarification['missing'],
  situation: Situation,
): ComparisonAnswer | ClarifyAnswer | FaqAnswer {
  const { question } = asked;
  const { items, lang, view, mentionsLeak, isUpset, doubt } = question;
  // No usage would change the answer for an energy that is not covered.
  const [{ energy } = {}] = items;
  const exclusion = energy && items.every((item) => item.energy === energy) && exclusionAmong([energy], situation);
  if (exclusion) {
    const open = { ...recordedQuestion(exclusion.id, lang), asked: [{ id: exclusion.id, isOpen: true }] };
    return answerFaq({ ...open, view, mentionsLeak, isUpset }, situation);
  }
  const comparison = doubt || missing.includes('month') ? undefined : comparisonOf(asked, [], situation);
  const likely = missing.join() === 'month' ? forTheLikelyMonths(asked, situation) : undefined;
  return comparison ?? { kind: 'clarify', ...asked, ...clarify(missing, question, situation), likely };
}

export function calculate(question: Calculation, situation: Situation): WorkedAnswer | ClarifyAnswer | FaqAnswer {
  const { items, terms, doubt } = question;
  const scope = { months: askedIn(items), energies: [], supplier: items[0]?.supplier };
  const results = resultsFor(items, terms, situation);
  // A contract that is or may be excluded must not also be told that shops or plans qualify.
  const isExcluded =
    doubt?.cause === 'energy-unclear' ||
    results.some((result) => isLine(result) && result.subsidy.status === 'not-eligible');
  const also = (question.also ?? []).filter(
    ({ id }) => !isExcluded || !situation.knowledge.faq.has(id, 'promises-discount'),
  );
  const asked = { question, also: entriesFor(also, scope, question, situation) };
  const lacking = results.flatMap((result): Missing[] => (isLine(result) ? [] : result));
  const [first, ...others] = new Set(doubt ? [DOUBTED[doubt.cause], ...lacking] : lacking);
  return first
    ? withoutLines(asked, [first, ...others], situation)
    : withLines(asked, results.filter(isLine), situation);
}
