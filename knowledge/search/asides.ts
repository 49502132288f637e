import { distinctBy } from '../distinct.js';
import type { Knowledge } from '../knowledge.js';
import { clearTopics, isNearMiss, MOST_TOPICS, matchEach, type Part, refTo, type TopicRef } from './parts.js';

// What a message with a sum asks besides.

/** The topics that a calculation answers by itself, each with the concepts that ask for it all the same. */
const ANSWERED_BY_A_SUM = new Map<string, readonly string[]>([
  ['rates', []],
  ['typical-saving', []],
  ['support-period', ['when', 'until', 'start', 'again', 'end']],
  ['how-calculated', []],
  ['how-to-check', ['where']],
  ['bill-still-high', []],
  ['amount-mismatch', []],
  ['overview', []],
  ['after-end', ['what-happens']],
]);

function goesBeyondASum({ match }: Part): boolean {
  if (match.outcome !== 'answer') return false;
  return ANSWERED_BY_A_SUM.get(match.topics[0])?.some((concept) => match.concepts.has(concept)) ?? true;
}

export const WHO_QUALIFIES: readonly string[] = ['eligibility', 'covered-plans'];

/** 店のガスも対象？月に350㎥ is a question on who qualifies, besides its sum. */
export function whoQualifies(text: string, knowledge: Knowledge): TopicRef[] {
  return WHO_QUALIFIES.map((id) => refTo(id, text, knowledge))
    .filter((ref) => ref.case)
    .slice(0, 1);
}

/** A pasted slip is full of these, and they ask nothing of us. */
const INSTRUCTION = /ください|下さい|please/i;

/** The topics that a message about a sum asks about besides, and whether it also asks what is none of ours. */
export function besideASum(text: string, knowledge: Knowledge): { also: TopicRef[]; isPartial: boolean } {
  const { clauses, cases } = knowledge.search;
  const asides = matchEach(clauses.asidesIn(clauses.unrelayed(text)), knowledge);
  const isPasted = INSTRUCTION.test(text) && text.includes('\n');
  const named = isPasted ? [] : cases.asidesIn(text);
  const isOfASpecialCase = (part: Part): boolean => {
    const claim = cases.claimOn(part.text, false);
    return claim?.case !== undefined && !ANSWERED_BY_A_SUM.has(claim.id);
  };
  const matched = clearTopics(
    asides.filter((part) => goesBeyondASum(part) || isOfASpecialCase(part)),
    knowledge,
  );
  const asked = [...matched.map((ref) => (ref.case ? ref : refTo(ref.id, text, knowledge))), ...named];
  return {
    also: distinctBy(asked, ({ id }) => id).slice(0, MOST_TOPICS),
    isPartial: asides.some(({ text, match }) => isNearMiss(match) && !INSTRUCTION.test(text)),
  };
}
