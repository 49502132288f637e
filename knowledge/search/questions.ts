import { distinctBy } from '../distinct.js';
import type { Knowledge } from '../knowledge.js';
import {
  claimed,
  clearTopics,
  isNearMiss,
  MOST_TOPICS,
  matchEach,
  type Part,
  refTo,
  SURE,
  type TopicRef,
  WARNS_OF_FRAUD,
} from './parts.js';
import type { Match } from './topic-search.js';

export type Matched =
  Exclude<Match, { outcome: 'answer' }> | { outcome: 'answer'; topics: TopicRef[]; isPartial?: boolean };

const LONGEST_LIST = 40;
const CLEAR_NOUN = 0.6;
const EVEN_ODDS = 0.5;

/** プロパンは対象？電気のほうは？ opens with a topic, and goes on to one of its special cases. */
function isOneCase(text: string, [first = '', ...later]: readonly string[], { search: { cases } }: Knowledge): boolean {
  const [claim, opening] = [cases.claimOn(text, false), cases.claimOn(first, false)];
  if (!claim?.case || opening?.id !== claim.id || opening.case) return false;
  return later.every((part) => cases.caseFor(claim.id, part) === claim.case);
}

/** The answer to a message of several questions, where they tell more apart than the message does whole. */
function matchSeveral(text: string, asked: readonly string[], whole: Match, knowledge: Knowledge): Matched | undefined {
  const { search } = knowledge;
  // "エコキュートの補助金は？いつまで？": later questions inherit the first one's subject.
  const opensOutside = whole.outcome === 'outside' && isNearMiss(search.match(search.clauses.of(text)[0] ?? ''));
  if (opensOutside && !search.clauses.turnsToAnotherSubject(text)) return undefined;
  if (whole.outcome === 'answer' && whole.hasGrounds && isOneCase(text, asked, knowledge)) return undefined;
  // What is told before the first question belongs to it, where that has a narrow subject or a special case.
  const [first = '', ...later] = asked;
  const opening = text.slice(0, text.indexOf(first) + first.length);
  const told = search.match(opening);
  const hasASubject = told.outcome === 'answer' && told.hasGrounds && told.confidence >= SURE;
  const parts = matchEach(
    [hasASubject || search.cases.claimOn(opening, false)?.case ? opening : first, ...later],
    knowledge,
  );
  // "How do I cancel? Must someone be home?" asks nothing of the subsidy, though its last part would fit.
  const isOfTheSubsidy = ({ text, match }: Part): boolean =>
    match.outcome === 'answer' &&
    (match.hasGrounds || match.concepts.has('subsidy') || search.cases.isClaimedBy(match.topics[0], text));
  if (isNearMiss(whole) && !parts.some(isOfTheSubsidy)) return undefined;
  const clear = clearTopics(parts, knowledge, {
    ofTheWhole: whole.outcome === 'answer' ? whole.topics[0] : undefined,
  });
  // In 遅れても値引きされる？カード払いでも同じ？ the second part is a special case of the first one's topic.
  const casesOf = (part: string): TopicRef[] =>
    clear.flatMap(({ id, case: name }) => (name ? refTo(id, part, knowledge) : [])).filter((ref) => ref.case);
  const further = parts.filter(({ match }) => isNearMiss(match)).map((part) => casesOf(part.text));
  const topics = distinctBy([...clear, ...further.flat()], (ref) => `${ref.id} ${ref.case}`).slice(0, MOST_TOPICS);
  const isPartial = further.some(({ length }) => length === 0);
  const tellsMore = topics.length > 1 || (topics.length > 0 && (isPartial || whole.outcome !== 'answer'));
  return tellsMore ? { outcome: 'answer', topics, isPartial } : undefined;
}

function matchListed(text: string, whole: Match, knowledge: Knowledge): Matched | undefined {
  const nouns =
    whole.outcome !== 'outside' && text.length <= LONGEST_LIST ? knowledge.search.clauses.nounsIn(text) : [];
  if (nouns.length < 2) return undefined;
  const topics = clearTopics(matchEach(nouns, knowledge), knowledge, { from: CLEAR_NOUN });
  return topics.length === nouns.length ? { outcome: 'answer', topics } : undefined;
}

/** The topics for one question: the likeliest, and a runner-up. One that claims the wording goes first. */
function matchOne(text: string, whole: Exclude<Match, { outcome: 'emergency' }>, knowledge: Knowledge): Matched {
  const claim = claimed(text, whole, knowledge);
  if (whole.outcome !== 'answer') return claim ? { outcome: 'answer', topics: [claim] } : whole;
  // A claim can be set off by a side remark, so the clerk still sees a topic that has something for it.
  const isPlausible = !claim || whole.hasGrounds || whole.confidence >= EVEN_ODDS;
  const matched = isPlausible ? whole.topics.map((id) => refTo(id, text, knowledge)) : [];
  // Where the matcher and a claim agree on a special case, a second guess would only be clutter.
  const isSettled = claim?.case !== undefined && claim.id === whole.topics[0];
  const first = claim ?? matched[0];
  // A second topic is no mere guess where its own words are in the question.
  const isAsked = (ref: TopicRef): boolean =>
    ref.id === WARNS_OF_FRAUD
      ? whole.concepts.has('approach') && !whole.concepts.has('not-arrived')
      : ref.id === 'eligibility' && ref.case !== undefined && !first?.case && whole.concepts.has('eligible');
  // 開始時期と手続きの有無 is one clause and two questions. In a narrow subject's story, such words ask nothing.
  const named = first?.case || whole.hasGrounds ? [] : knowledge.search.cases.asidesIn(text);
  const asked = [...matched.filter(isAsked), ...named];
  const topics = distinctBy([first ?? [], asked, matched].flat(), ({ id }) => id).slice(0, isSettled ? 1 : 2);
  return {
    outcome: 'answer',
    topics: topics.map((ref, index) => (index > 0 && !asked.includes(ref) ? { ...ref, isRunnerUp: true } : ref)),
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
