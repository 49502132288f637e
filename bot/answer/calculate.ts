import { addChanges, type Change, changeBetween } from '../../core/change.js';
import { isSubsidisedEnergy } from '../../core/energy.js';
import { type Calculation, topicQuestion } from '../question.js';
import type { Situation } from '../situation.js';
import { type Alternative, alternativesFor } from './alternatives.js';
import { checkLine, type ExplainedCheck, explained } from './check.js';
import { type Option, optionsFor } from './clarify.js';
import { answerFaq, entriesFor, type FaqAnswer, type FaqEntry } from './faq.js';
import { isLine, type Line, type Missing, resultsFor } from './line.js';

interface Worked {
  question: Calculation;
  lines: Line[];
  alternatives: Alternative[];
  /** Answers to the message's other questions. */
  also: FaqEntry[];
}

export type DiscountAnswer = Worked & { kind: 'discount' };
/** The check that most needs attention comes first. */
export type CheckAnswer = Worked & { kind: 'bill-check'; checks: [ExplainedCheck, ...ExplainedCheck[]] };
export type ComparisonAnswer = Worked & { kind: 'comparison'; change?: Change };
export type WorkedAnswer = DiscountAnswer | CheckAnswer | ComparisonAnswer;

export interface ClarifyAnswer {
  kind: 'clarify';
  question: Calculation;
  /** The first is the one asked for. */
  missing: [Missing, ...Missing[]];
  options: Option[];
  also: FaqEntry[];
}

function checksOf(lines: readonly Line[], situation: Situation): ExplainedCheck[] {
  const checks = lines.flatMap((line) => checkLine(line, situation) ?? []).map(explained);
  return checks.sort((one, other) => Number(one.verdict === 'matches') - Number(other.verdict === 'matches'));
}

function changeOf(lines: readonly Line[]): Change | undefined {
  const changes = [...new Set(lines.map(({ energy }) => energy))].map((energy) => {
    const [first, second] = lines.filter((line) => line.energy === energy);
    return first && second && changeBetween(first, second);
  });
  return changes.every((change) => change !== undefined) ? addChanges(changes) : undefined;
}

export function calculate(question: Calculation, situation: Situation): WorkedAnswer | ClarifyAnswer | FaqAnswer {
  const { items, terms, lang } = question;
  const results = resultsFor(items, terms, situation);
  const also = entriesFor(
    question.also ?? [],
    { months: [], energies: [], supplier: items[0]?.supplier },
    lang,
    situation,
  );

  const [asked, ...others] = new Set(results.flatMap((result) => (isLine(result) ? [] : result)));
  if (asked) {
    // No usage would change the answer for an energy that is not covered. Its topic bears its id.
    const [{ energy } = {}] = items;
    if (energy && !isSubsidisedEnergy(energy) && items.every((item) => item.energy === energy)) {
      return answerFaq({ ...topicQuestion(energy, lang), view: question.view }, situation);
    }
    return {
      kind: 'clarify',
      question,
      missing: [asked, ...others],
      options: optionsFor(asked, question, situation),
      also,
    };
  }

  const lines = results.filter(isLine);
  const worked = { question, lines, alternatives: alternativesFor(question, lines, situation), also };
  if (question.compare) return { kind: 'comparison', ...worked, change: changeOf(lines) };
  const [check, ...moreChecks] = checksOf(lines, situation);
  return check ? { kind: 'bill-check', ...worked, checks: [check, ...moreChecks] } : { kind: 'discount', ...worked };
}
