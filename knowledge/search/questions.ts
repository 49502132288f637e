import { distinctBy } from '../distinct.js';
import type { Knowledge } from '../knowledge.js';
import type { Match } from './topic-search.js';

export interface TopicRef {
  id: string;
  case?: string;
}

const BREAK =
  /(?<=[?？。!！\n])|(?=[①-⑨])|(?<=[a-z]{2}\.) |(?<=(?:ですか|ますか|でしょうか|のか|かと))[、, 　]|[、, 　](?=あと[、, 　]?|それと|それから|また[、,]|ついでに|also\b)|(?<=(?:いつ|いくら|どこ|誰)[^、]{1,8}[てで]、)|(?:,? and|,) (?=(?:is|are|do|does|did|how|what|when|who|where|can|will|why)\b)/i;
const ASKS =
  /[?？]|^[①-⑨]|[てで]、$|(?:か|お願いします|たいです|でしょう|かな|の|ん|っけ|たい|教えて\S*|ください|とは|いつ\S{0,2}|いくら|どこ)[。!！\s]*$|^\s*(?:also,? )?(?:is|are|do|does|did|how|what|when|who|where|can|will|why)\b/i;
/** "対象と申請方法と期間を教えて" lists its questions as nouns. */
const LISTED = /(?<=[一-龠ァ-ヶーか])(?:と|、|・|および)(?=[一-龠ァ-ヶい])/;

/** A part of a message answers for itself only when it is this clear. */
const CLEAR = 0.5;
const CLEAR_NOUN = 0.7;

function clausesOf(text: string): string[] {
  return text.split(BREAK).flatMap((clause) => (/\p{L}{2}/u.test(clause) ? clause.trim() : []));
}

export function refTo(id: string, text: string, { search }: Knowledge): TopicRef {
  return { id, case: search.caseFor(id, text) };
}

/** The topics of those clauses that are clear questions in themselves. */
function clearTopics(clauses: readonly string[], knowledge: Knowledge, from = CLEAR): TopicRef[] {
  const refs = clauses.flatMap((clause) => {
    const match = knowledge.search.match(clause);
    return match.outcome === 'answer' && match.confidence >= from ? refTo(match.topic, clause, knowledge) : [];
  });
  return distinctBy(refs, ({ id }) => id).slice(0, 3);
}

function questionsIn(text: string): string[] {
  return clausesOf(text).filter((clause) => ASKS.test(clause));
}

/** What a message about a sum asks besides: "40㎥の値引きと申請方法を教えて". */
function asidesIn(text: string): string[] {
  const parts = questionsIn(text).flatMap((clause) => clause.split(/(?<=値引き?額?|金額)と、?/));
  return parts.filter((part) => !/[\d０-９]/.test(part));
}

export type Matched =
  Exclude<Match, { outcome: 'answer' }> | { outcome: 'answer'; topics: TopicRef[]; isPartial?: boolean };

/** Matches the message whole, and each question in it when it holds several. */
export function matchTopics(text: string, knowledge: Knowledge): Matched {
  const whole = knowledge.search.match(text);
  if (whole.outcome === 'emergency') return whole;
  const asked = questionsIn(text);
  const isOutside = (clause: string): boolean => {
    const match = knowledge.search.match(clause);
    return match.outcome === 'outside' && match.nearMiss !== undefined && match.nearMiss !== 'unrelated';
  };

  if (asked.length > 1) {
    // "エコキュートの補助金は？いつまで？": later questions inherit the first one's subject.
    const changesSubject = /あと|それと|それから|また|ついでに|also/i.test(text);
    if (whole.outcome === 'outside' && isOutside(clausesOf(text)[0] ?? '') && !changesSubject) return whole;
    const topics = clearTopics(asked, knowledge);
    const isPartial = asked.some(isOutside);
    if (topics.length > 1 || (topics.length > 0 && (isPartial || whole.outcome !== 'answer'))) {
      return { outcome: 'answer', topics, isPartial };
    }
  } else if (whole.outcome !== 'outside' && text.length <= 40 && /教えて|知りたい|について|は[?？]$/.test(text)) {
    const nouns = text.split(LISTED);
    const topics = nouns.length > 1 ? clearTopics(nouns, knowledge, CLEAR_NOUN) : [];
    if (topics.length > 1 && topics.length === nouns.length) return { outcome: 'answer', topics };
  }
  return whole.outcome === 'answer' ? { outcome: 'answer', topics: [refTo(whole.topic, text, knowledge)] } : whole;
}

/** Topics that a calculation answers by itself, or whose words it is likely to hold. */
const ANSWERED_BY_A_SUM = [
  'rates',
  'typical-saving',
  'support-period',
  'how-calculated',
  'how-to-check',
  'bill-still-high',
  'amount-mismatch',
  'overview',
];

const ASKED_OUTRIGHT: Record<string, RegExp> = { 'support-period': /いつ|when|until/i, 'how-to-check': /どこ|where/i };

/** The topics that a message about a sum asks about besides. */
export function topicsBesideASum(text: string, knowledge: Knowledge): TopicRef[] {
  const others = asidesIn(text);
  const isAsked = (id: string): boolean => others.some((clause) => ASKED_OUTRIGHT[id]?.test(clause));
  return clearTopics(others, knowledge).filter(({ id }) => !ANSWERED_BY_A_SUM.includes(id) || isAsked(id));
}
