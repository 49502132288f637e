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
const LONGEST_LIST = 40;
const MOST_TOPICS = 3;

export function refTo(id: string, text: string, { search }: Knowledge): TopicRef {
  return { id, case: search.caseFor(id, text) };
}

interface Part {
  text: string;
  match: Match;
}

function matchEach(texts: readonly string[], { search }: Knowledge): Part[] {
  return texts.map((text) => ({ text, match: search.match(text) }));
}

/** One topic for each part that is a clear question in itself. */
function clearTopics(parts: readonly Part[], knowledge: Knowledge, from = CLEAR): TopicRef[] {
  const refs = parts.flatMap(({ text, match }) =>
    match.outcome === 'answer' && match.confidence >= from ? refTo(match.topics[0], text, knowledge) : [],
  );
  return distinctBy(refs, ({ id }) => id).slice(0, MOST_TOPICS);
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
  const topics = clearTopics(parts, knowledge);
  const isPartial = parts.some(({ match }) => isNearMiss(match));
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

/** From this confidence, a topic with a subject of its own keeps a question that another's special case claims. */
const KEEPS_ITS_SUBJECT = 0.6;

/** The topics for one question: the likeliest, and a runner-up. A special case that claims the wording goes first. */
function matchOne(text: string, whole: Match, knowledge: Knowledge): Matched {
  if (whole.outcome !== 'answer' && whole.outcome !== 'suggest') return whole;
  const { search } = knowledge;
  const isAnswered = whole.outcome === 'answer';
  const isKept = isAnswered && whole.confidence >= KEEPS_ITS_SUBJECT && search.hasSubject(whole.topics[0]);
  const claim = search.claimOn(text);
  const leading = claim && (!isKept || claim.id === whole.topics[0]) ? [claim] : [];
  const isOutweighed = !isAnswered || (leading.length > 0 && whole.confidence < KEEPS_ITS_SUBJECT);
  const matched = isOutweighed ? [] : whole.topics.map((id) => refTo(id, text, knowledge));
  const [first, second] = distinctBy([...leading, ...matched], ({ id }) => id);
  if (!first) return { outcome: 'suggest', topics: whole.topics };
  return { outcome: 'answer', topics: second ? [first, { ...second, isRunnerUp: true }] : [first] };
}

/** Matches the message whole, and each question in it when it holds several. */
export function matchTopics(text: string, knowledge: Knowledge): Matched {
  const whole = knowledge.search.match(text);
  if (whole.outcome === 'emergency') return whole;
  const asked = knowledge.search.clauses.questionsIn(text);
  const inParts = asked.length > 1 ? matchSeveral(text, asked, whole, knowledge) : matchListed(text, whole, knowledge);
  return inParts ?? matchOne(text, whole, knowledge);
}

/** The topics that a calculation answers by itself, each with the concepts that ask for it all the same. */
const ANSWERED_BY_A_SUM = new Map<string, readonly string[]>([
  ['rates', []],
  ['typical-saving', []],
  ['support-period', ['when', 'until', 'start']],
  ['how-calculated', []],
  ['how-to-check', ['where']],
  ['bill-still-high', []],
  ['amount-mismatch', []],
  ['overview', []],
  ['after-end', ['afterwards', 'what-happens']],
]);

function goesBeyondASum({ match }: Part): boolean {
  if (match.outcome !== 'answer') return false;
  return ANSWERED_BY_A_SUM.get(match.topics[0])?.some((concept) => match.concepts.has(concept)) ?? true;
}

/** The topics that a message about a sum asks about besides. */
export function topicsBesideASum(text: string, knowledge: Knowledge): TopicRef[] {
  const asides = matchEach(knowledge.search.clauses.asidesIn(text), knowledge);
  return clearTopics(asides.filter(goesBeyondASum), knowledge);
}
