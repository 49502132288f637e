import { distinctBy } from '../distinct.js';
import type { Knowledge } from '../knowledge.js';
import type { Match } from './topic-search.js';

// The topic and special case of one piece of text.

export interface TopicRef {
  id: string;
  case?: string;
  isRunnerUp?: boolean;
}

/** A part of a message answers for itself only when it is this clear. */
const CLEAR = 0.45;
export const SURE = 0.6;
/** After a stranger's call, no other topic may take this one's place or silence it, however unsure the match. */
export const WARNS_OF_FRAUD = 'scam';
export const MOST_TOPICS = 3;

export function refTo(id: string, text: string, { search }: Knowledge): TopicRef {
  return { id, case: search.cases.caseFor(id, text) };
}

/** A topic with grounds of its own keeps a question that it is sure of, whoever else claims the wording. */
export function claimed(text: string, match: Match, { search }: Knowledge): TopicRef | undefined {
  const claim = match.outcome === 'emergency' ? undefined : search.cases.claimOn(text, match.outcome === 'outside');
  if (!claim || match.outcome !== 'answer' || match.topics[0] === claim.id) return claim;
  const [first] = match.topics;
  const yields = match.isAStory && claim.case !== undefined && !search.cases.caseFor(first, text);
  const isSure = match.confidence >= SURE;
  const isKept = first === WARNS_OF_FRAUD ? isSure || match.hasGrounds : isSure && match.hasGrounds && !yields;
  return isKept ? undefined : claim;
}

export interface Part {
  text: string;
  match: Match;
}

export function matchEach(texts: readonly string[], { search }: Knowledge): Part[] {
  return texts.map((text) => ({ text, match: search.match(text) }));
}

/** One topic for each part that is a clear question in itself, or that asks for the whole message's topic. */
export function clearTopics(
  parts: readonly Part[],
  knowledge: Knowledge,
  { from = CLEAR, ofTheWhole }: { from?: number; ofTheWhole?: string } = {},
): TopicRef[] {
  const refs = parts.flatMap(({ text, match }) => {
    const claim = claimed(text, match, knowledge);
    if (claim || match.outcome !== 'answer' || match.confidence < from) return claim ?? [];
    const ref = refTo(match.topics[0], text, knowledge);
    return match.isAsked || ref.case || ref.id === ofTheWhole ? ref : [];
  });
  const narrowest = refs.filter((ref) => ref.case || !refs.some((other) => other.id === ref.id && other.case));
  return distinctBy(narrowest, (ref) => `${ref.id} ${ref.case}`).slice(0, MOST_TOPICS);
}

export const isNearMiss = (match: Match): boolean =>
  match.outcome === 'outside' && match.nearMiss !== undefined && match.nearMiss !== 'unrelated';
