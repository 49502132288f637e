import { distinctBy } from '../distinct.js';
import type { Knowledge } from '../knowledge.js';
import type { Match } from './topic-search.js';

export interface TopicRef {
  id: string;
  case?: string;
  isRunnerUp?: boolean;
}

export type Matched =
  Exclude<Match, { outcome: 'answer' }> | { outcome: 'answer'; topics: TopicRef[]; isPartial?: boolean };

/** A part of a message answers for itself only when it is this clear. */
const CLEAR = 0.45;
const CLEAR_NOUN = 0.6;
const SURE = 0.6;
/** However unsure the match, no other topic may take this one's place, or silence it after a stranger's call. */
export const WARNS_OF_FRAUD = 'scam';
const LONGEST_LIST = 40;
const MOST_TOPICS = 3;

export function refTo(id: string, text: string, { search }: Knowledge): TopicRef {
  return { id, case: search.cases.caseFor(id, text) };
}

/** A topic with grounds of its own keeps a question that it is sure of, whoever else claims the wording. */
function claimed(text: string, match: Match, { search }: Knowledge): TopicRef | undefined {
  const claim = match.outcome === 'emergency' ? undefined : search.cases.claimOn(text, match.outcome === 'outside');
  if (!claim || match.outcome !== 'answer' || match.topics[0] === claim.id) return claim;
  const isKept = match.topics[0] === WARNS_OF_FRAUD || (match.confidence >= SURE && match.hasGrounds);
  return isKept ? undefined : claim;
}

interface Part {
  text: string;
  match: Match;
}

function matchEach(texts: readonly string[], { search }: Knowledge): Part[] {
  return texts.map((text) => ({ text, match: search.match(text) }));
}

/** One topic for each part that is a clear question in itself. */
function clearTopics(parts: readonly Part[], knowledge: Knowledge, from = CLEAR, ofTheWhole?: string): TopicRef[] {
  const refs = parts.flatMap(({ text, match }) => {
    const claim = claimed(text, match, knowledge);
    if (claim || match.outcome !== 'answer' || match.confidence < from) return claim ?? [];
    const ref = refTo(match.topics[0], text, knowledge);
    return match.isAsked || ref.case || ref.id === ofTheWhole ? ref : [];
  });
  const narrowest = refs.filter((ref) => ref.case || !refs.some((other) => other.id === ref.id && other.case));
  return distinctBy(narrowest, (ref) => `${ref.id} ${ref.case}`).slice(0, MOST_TOPICS);
}

const isNearMiss = (match: Match): boolean =>
  match.outcome === 'outside' && match.nearMiss !== undefined && match.nearMiss !== 'unrelated';

/** The answer to a message of several questions, where they tell more apart than the message does whole. */
function matchSeveral(text: string, asked: readonly string[], whole: Match, knowledge: Knowledge): Matched | undefined {
  const { search } = knowledge;
  // "エコキュートの補助金は？いつまで？": later questions inherit the first one's subject.
  const opensOutside = whole.outcome === 'outside' && isNearMiss(search.match(search.clauses.of(text)[0] ?? ''));
  if (opensOutside && !search.clauses.turnsToAnotherSubject(text)) return undefined;
  const parts = matchEach(asked, knowledge);
  const topics = clearTopics(parts, knowledge, CLEAR, whole.outcome === 'answer' ? whole.topics[0] : undefined);
  // コンビニ払いでも値引きされる？口座振替でないとだめ？ is all answered by one special case.
  const isAnswered = (part: string): boolean =>
    topics.some((ref) => ref.case && search.cases.caseFor(ref.id, part) === ref.case);
  const isPartial = parts.some(({ text, match }) => isNearMiss(match) && !isAnswered(text));
  const tellsMore = topics.length > 1 || (topics.length > 0 && (isPartial || whole.outcome !== 'answer'));
  return tellsMore ? { outcome: 'answer', topics, isPartial } : undefined;
}

function matchListed(text: string, whole: Match, knowledge: Knowledge): Matched | undefined {
  const nouns =
    whole.outcome !== 'outside' && text.length <= LONGEST_LIST ? knowledge.search.clauses.nounsIn(text) : [];
  if (nouns.length < 2) return undefined;
  const topics = clearTopics(matchEach(nouns, knowledge), knowledge, CLEAR_NOUN);
  return topics.length === nouns.length ? { outcome: 'answer', topics } : undefined;
}

/** The topics for one question: the likeliest, and a runner-up. One that claims the wording goes first. */
function matchOne(text: string, whole: Exclude<Match, { outcome: 'emergency' }>, knowledge: Knowledge): Matched {
  const claim = claimed(text, whole, knowledge);
  if (whole.outcome !== 'answer') return claim ? { outcome: 'answer', topics: [claim] } : whole;
  const matched = claim && whole.confidence < SURE ? [] : whole.topics.map((id) => refTo(id, text, knowledge));
  const topics = distinctBy([claim ?? [], matched].flat(), ({ id }) => id).slice(0, 2);
  // A second topic is no mere guess where its own words are in the question.
  const isAsked = (ref: TopicRef): boolean =>
    ref.id === WARNS_OF_FRAUD
      ? whole.concepts.has('approach') && !claim
      : ref.id === 'eligibility' && ref.case !== undefined && !topics[0]?.case && whole.concepts.has('eligible');
  return {
    outcome: 'answer',
    topics: topics.map((ref, index) => (index > 0 && !isAsked(ref) ? { ...ref, isRunnerUp: true } : ref)),
  };
}

/** A stranger's call is told of in a story, which is none of the message's questions. */
function withWarningFirst(matched: Matched, text: string, knowledge: Knowledge): Matched {
  if (matched.outcome !== 'answer') return matched;
  const isHeard = matched.topics.some(({ id, isRunnerUp }) => id === WARNS_OF_FRAUD && !isRunnerUp);
  if (!isHeard && !knowledge.search.cases.isClaimedBy(WARNS_OF_FRAUD, text)) return matched;
  const others = matched.topics
    .filter(({ id }) => id !== WARNS_OF_FRAUD)
    .map((ref) => (isHeard ? ref : { ...ref, isRunnerUp: true }));
  return { ...matched, topics: [refTo(WARNS_OF_FRAUD, text, knowledge), ...others].slice(0, MOST_TOPICS) };
}

/** Matches the message whole, and each question in it when it holds several. */
export function matchTopics(message: string, knowledge: Knowledge): Matched {
  const text = knowledge.search.clauses.unrelayed(message);
  const whole = knowledge.search.match(text);
  if (whole.outcome === 'emergency') return whole;
  const asked = knowledge.search.clauses.questionsIn(text);
  const inParts = asked.length > 1 ? matchSeveral(text, asked, whole, knowledge) : matchListed(text, whole, knowledge);
  return withWarningFirst(inParts ?? matchOne(text, whole, knowledge), text, knowledge);
}

/** The topics that a calculation answers by itself, each with the concepts that ask for it all the same. */
const ANSWERED_BY_A_SUM = new Map<string, readonly string[]>([
  ['rates', []],
  ['typical-saving', []],
  ['support-period', ['when', 'until', 'start', 'again']],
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
  const { clauses } = knowledge.search;
  const asides = matchEach(clauses.asidesIn(clauses.unrelayed(text)), knowledge);
  const named = INSTRUCTION.test(text) && text.includes('\n') ? [] : knowledge.search.cases.asidesIn(text);
  const matched = clearTopics(asides.filter(goesBeyondASum), knowledge);
  const asked = [...matched.map((ref) => (ref.case ? ref : refTo(ref.id, text, knowledge))), ...named];
  return {
    also: distinctBy(asked, ({ id }) => id).slice(0, MOST_TOPICS),
    isPartial: asides.some(({ text, match }) => isNearMiss(match) && !INSTRUCTION.test(text)),
  };
}
