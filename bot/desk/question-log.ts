import type { Lang } from '../../knowledge/schema/fields.js';
import type { Answer } from '../answer/answer.js';
import { type Situation, todayInTokyo } from '../situation.js';
import {
  countsSince,
  type Entry,
  type ExchangeOutcome,
  entriesMatching,
  insertEntry,
  missesSince,
} from '../store/exchanges.js';
import type { Store } from '../store/store.js';
import { plainText } from '../word/plain-text.js';
import type { Week } from '../word/record.js';
import type { Reply } from '../word/reply.js';
import type { Report } from '../word/upkeep.js';
import { WORDING } from '../word/wording.js';
import { answerIdsOf, answerTitle } from './answer-ids.js';
import { groupedByLikeness } from './likeness.js';
import { masked, maskedLines } from './mask.js';
import { leavesAQuestionOpen } from './open-question.js';
import type { RecordFilter } from './record-filter.js';

const DAY_MS = 86_400_000;
export const WEEK_DAYS = 7;
const REPORT_DAYS = 30;
const LONGEST_QUESTION = 2000;
const LONGEST_REPLY = 4000;

/** Who was told, and where. */
export interface Clerk {
  clerk: string;
  channel?: string;
}

/** A reply, with the answer behind it unless it is to a sheet or a notice. */
export interface Said {
  question: string;
  reply: Reply;
  source?: { answer: Answer; situation: Situation };
}

function outcomeOf(answer: Answer, reply: Reply): ExchangeOutcome {
  if (leavesAQuestionOpen(answer, reply)) return 'unanswered';
  const { kind, question } = answer;
  return question.view || kind === 'help' || kind === 'clarify' || kind === 'invalid' ? 'other' : 'answered';
}

function replyFields(reply: Reply | undefined, answer: Answer | undefined): Pick<Entry, 'kind' | 'answers' | 'reply'> {
  return {
    kind: answer?.kind ?? '',
    answers: answer ? answerIdsOf(answer).join(' ') : '',
    reply: reply ? plainText(reply) : '',
  };
}

const startOf = (day: string): number => Date.parse(`${day}T00:00+09:00`);

/** The start of the last so many days in Japan, counting today. */
const startOfLast = (days: number): number => startOf(todayInTokyo()) - (days - 1) * DAY_MS;

/** The record of what was asked and said. It keeps the real date, so that a training date expires nothing. */
export class QuestionLog {
  constructor(
    private readonly store: Store,
    readonly keepsText: boolean,
    readonly keptDays: number,
  ) {}

  /** Anything older has expired, whether or not it has been deleted yet. */
  get keptFrom(): number {
    return startOfLast(this.keptDays);
  }

  /** All the work is left to the batch, so that the answer does not wait for it. */
  #add({ clerk, channel = '' }: Clerk, describe: () => Omit<Entry, 'at' | 'clerk' | 'channel'>): void {
    const at = Date.now();
    this.store.writeSoon((connection) => {
      const { question, reply, ...rest } = describe();
      const texts = this.keepsText
        ? { question: masked(question, LONGEST_QUESTION), reply: maskedLines(reply, LONGEST_REPLY) }
        : { question: '', reply: '' };
      insertEntry(connection, { at, clerk, channel, ...rest, ...texts });
    });
  }

  add(clerk: Clerk, { question, reply, source }: Said): void {
    this.#add(clerk, () => ({
      outcome: source ? outcomeOf(source.answer, reply) : 'other',
      question,
      ...replyFields(reply, source?.answer),
    }));
  }

  /** A 👎 from an earlier release does not say which reply it was given to. */
  addDislike(clerk: Clerk, question: string, disliked?: { answer: Answer; reply: Reply }): void {
    this.#add(clerk, () => ({ outcome: 'disliked', question, ...replyFields(disliked?.reply, disliked?.answer) }));
  }

  /** The newest first. */
  async search(
    { from, to, clerk, words }: RecordFilter,
    most: number,
  ): Promise<{ entries: Entry[]; hasMore: boolean }> {
    const period = {
      from: Math.max(this.keptFrom, from ? startOf(from) : 0),
      until: to ? startOf(to) + DAY_MS : Number.POSITIVE_INFINITY,
    };
    const entries: Entry[] = [];
    for await (const entry of entriesMatching(this.store, { ...period, clerk, words })) {
      if (entries.length === most) return { entries, hasMore: true };
      entries.push(entry);
    }
    return { entries, hasMore: false };
  }

  /** What got no answer or a 👎. */
  report(mostDays = REPORT_DAYS): Report {
    const days = Math.min(mostDays, this.keptDays);
    return { days, isLogOn: this.keepsText, tallies: groupedByLikeness(missesSince(this.store, startOfLast(days))) };
  }

  week(lang: Lang, situation: Situation): Week {
    const days = Math.min(WEEK_DAYS, this.keptDays);
    const kindNames: Record<string, string> = WORDING[lang].record.kind;
    const totals = { answered: 0, unanswered: 0, disliked: 0, other: 0 };
    const asked = new Map<string, number>();
    for (const { outcome, kind, answers, count } of countsSince(this.store, startOfLast(days))) {
      totals[outcome] += count;
      if (outcome !== 'answered') continue;
      const titles = answers ? answers.split(' ').map((id) => answerTitle(id, lang, situation)) : [];
      for (const title of titles.concat(kindNames[kind] ?? [])) asked.set(title, (asked.get(title) ?? 0) + count);
    }
    const commonest = [...asked]
      .map(([title, count]) => ({ title, count }))
      .sort((one, other) => other.count - one.count);
    return { days, ...totals, commonest };
  }
}
