import { setImmediate } from 'node:timers/promises';
import type { Connection } from './connection.js';
import type { Store } from './store.js';
import { queryFor, searchable, termsOf } from './terms.js';

/** `other` is neither a success nor a gap: a question back, help, the working of a figure, a sheet. */
export type ExchangeOutcome = 'answered' | 'unanswered' | 'disliked' | 'other';

/** One row of the record. What is unknown or not kept is empty. */
export interface Entry {
  at: number;
  clerk: string;
  channel: string;
  outcome: ExchangeOutcome;
  /** As in the JSON answer. */
  kind: string;
  /** Ids, with spaces between. */
  answers: string;
  question: string;
  reply: string;
}

/** The kind of what came from the question log of the first release, which kept no answered questions. */
export const OLD_LOG_KIND = 'old-log';

export function insertEntry(connection: Connection, entry: Entry): void {
  const { at, clerk, channel, outcome, kind, answers, question, reply } = entry;
  const values = [at, clerk, channel, outcome, kind, answers, question, reply];
  const { id } = connection.run('INSERT INTO exchanges VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)', ...values);
  const terms = termsOf(clerk, textOf(entry));
  connection.run('INSERT INTO exchange_terms (rowid, terms) VALUES (CAST(? AS INTEGER), ?)', id, terms);
}

const textOf = ({ question, reply, answers }: Entry): string => `${question}\n${reply}\n${answers}`;

export interface EntryQuery {
  /** From this time, and until just before that one. */
  from: number;
  until: number;
  clerk?: string;
  /** With spaces between. Each must be in the question, the reply or an answer's id. */
  words?: string;
}

const PAGE = 200;

// libsql binds every number as a float, by which the full-text index cannot seek.
const BY_TERMS = `SELECT exchanges.* FROM exchange_terms JOIN exchanges ON id = exchange_terms.rowid
  WHERE exchange_terms.rowid BETWEEN CAST(? AS INTEGER) AND CAST(? AS INTEGER) AND exchange_terms MATCH ?
  ORDER BY exchange_terms.rowid DESC LIMIT ${PAGE}`;
const BY_ID = `SELECT * FROM exchanges WHERE id BETWEEN ? AND ? ORDER BY id DESC LIMIT ${PAGE}`;

/** Ids rise with time only roughly, so this is where to look, and each entry's time is still to be checked. */
function idsWithin(store: Store, { from, until }: EntryQuery): { first: number; last: number } {
  if (until === Number.POSITIVE_INFINITY) return { first: 0, last: Number.MAX_SAFE_INTEGER };
  const sql = 'SELECT min(id) AS first, max(id) AS last FROM exchanges WHERE at >= ? AND at < ?';
  const [ids] = store.read<{ first: number | null; last: number | null }>(sql, from, until);
  return { first: ids?.first ?? 0, last: ids?.last ?? 0 };
}

/** The newest first. It reads a page at a time, and lets answers go out in between. */
export async function* entriesMatching(store: Store, query: EntryQuery): AsyncGenerator<Entry> {
  const { from, until, clerk, words = '' } = query;
  const wanted = searchable(words).split(/\s+/).filter(Boolean);
  const holdsWords = (entry: Entry): boolean => {
    const text = wanted.length > 0 ? searchable(textOf(entry)) : '';
    return wanted.every((word) => text.includes(word));
  };
  const terms = queryFor(words, clerk);
  let { first, last } = idsWithin(store, query);
  for (;;) {
    const page = store.read<Entry & { id: number }>(terms ? BY_TERMS : BY_ID, first, last, ...(terms ? [terms] : []));
    for (const { id, ...entry } of page) {
      last = id - 1;
      if (entry.at >= from && entry.at < until && holdsWords(entry)) yield entry;
    }
    if (page.length < PAGE) return;
    await setImmediate();
  }
}

export type EntryCount = Pick<Entry, 'outcome' | 'kind' | 'answers'> & { count: number };

/** Without the old log, whose failures alone would make a false share. */
export function countsSince(store: Store, from: number): EntryCount[] {
  return store.read(
    `SELECT outcome, kind, answers, count(*) AS count FROM exchanges
     WHERE at >= ? AND outcome != 'other' AND kind != '${OLD_LOG_KIND}' GROUP BY outcome, kind, answers`,
    from,
  );
}

export interface Miss {
  question: string;
  unanswered: number;
  disliked: number;
}

/** Each wording that got no answer or a 👎, the most frequent first, and then in the order of asking. */
export function missesSince(store: Store, from: number): Miss[] {
  return store.read(
    `SELECT question, sum(outcome = 'unanswered') AS unanswered, sum(outcome = 'disliked') AS disliked FROM exchanges
     WHERE at >= ? AND outcome IN ('unanswered', 'disliked') AND question != ''
     GROUP BY question ORDER BY count(*) DESC, min(id)`,
    from,
  );
}

const RECENT = { entries: 2000, questions: 200 };

/** The latest questions in words, each once. A sum is left out, because no change to the answers alters it. */
export function recentQuestions(store: Store): string[] {
  const sql = `SELECT question FROM (SELECT * FROM exchanges ORDER BY id DESC LIMIT ${RECENT.entries})
    WHERE question != '' AND (outcome IN ('unanswered', 'disliked') OR (outcome = 'answered' AND kind = 'faq'))
    GROUP BY question ORDER BY max(id) DESC LIMIT ${RECENT.questions}`;
  return (store.attempt(() => store.read<Pick<Entry, 'question'>>(sql)) ?? []).map(({ question }) => question);
}
