import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { FORMAT_VERSION } from '../../knowledge/schema/fields.js';
import { todayInTokyo } from '../situation.js';
import type { Report } from '../word/upkeep.js';
import { masked } from './mask.js';

const KEPT_DAYS = 30;
const MAX_BYTES_A_DAY = 200_000;
const DAY_MS = 86_400_000;

const entrySchema = z.object({
  format: z.literal(FORMAT_VERSION),
  reason: z.enum(['unanswered', 'disliked']),
  question: z.string(),
});

type Entry = z.output<typeof entrySchema>;

/** A line cut short by a full disk is skipped. */
function entriesIn(file: string): Entry[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line) => {
      try {
        return entrySchema.parse(JSON.parse(line));
      } catch {
        return [];
      }
    });
}

/** The questions that went badly, a file a day. It keeps the real date, so that a training date expires nothing. */
export class QuestionLog {
  readonly #dir: string;
  /** The day for which the log is full. */
  #fullOn: string | undefined;

  constructor(
    dataDir: string,
    private readonly isOn: boolean,
    private readonly onError: (error: unknown) => void,
  ) {
    this.#dir = join(dataDir, 'questions');
  }

  /** Never throws: a full or read-only disk must not stop an answer. */
  add(reason: Entry['reason'], question: string): void {
    const today = todayInTokyo();
    if (!this.isOn || this.#fullOn === today) return;
    try {
      const file = join(this.#dir, `${today}.jsonl`);
      const size = statSync(file, { throwIfNoEntry: false })?.size;
      if (size === undefined) {
        mkdirSync(this.#dir, { recursive: true });
        this.expire();
      }
      const entry: Entry = { format: FORMAT_VERSION, reason, question: masked(question) };
      if ((size ?? 0) < MAX_BYTES_A_DAY) appendFileSync(file, `${JSON.stringify(entry)}\n`, { mode: 0o600 });
      else this.#fullOn = today;
    } catch (error) {
      this.onError(error);
    }
  }

  #files(areExpired: boolean): string[] {
    const oldestKept = `${todayInTokyo(Date.now() - (KEPT_DAYS - 1) * DAY_MS)}.jsonl`;
    const names = existsSync(this.#dir) ? readdirSync(this.#dir).filter((name) => /^[\d-]{10}\.jsonl$/.test(name)) : [];
    return names.filter((name) => name < oldestKept === areExpired).map((name) => join(this.#dir, name));
  }

  expire(): void {
    try {
      for (const file of this.#files(true)) rmSync(file, { force: true });
    } catch (error) {
      this.onError(error);
    }
  }

  /** Questions that differ only in case or final punctuation are one. */
  report(): Report {
    this.expire();
    const tallies = new Map<string, Report['tallies'][number]>();
    for (const { reason, question } of this.#files(false).flatMap(entriesIn)) {
      const key = question.toLowerCase().replace(/[?!。. ]{1,5}$/, '');
      const tally = tallies.get(key) ?? { question, unanswered: 0, disliked: 0 };
      tally[reason]++;
      tallies.set(key, tally);
    }
    const sorted = [...tallies.values()].sort(
      (one, other) => other.unanswered + other.disliked - one.unanswered - one.disliked,
    );
    return { days: KEPT_DAYS, isLogOn: this.isOn, tallies: sorted };
  }
}
