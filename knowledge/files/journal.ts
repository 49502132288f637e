import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { DataError } from '../data-error.js';
import { FORMAT_VERSION } from '../schema/fields.js';
import { CHANGES, historyFolder } from './history.js';
import { isLocked, whileLocked } from './lock.js';
import { replaceFile } from './replace.js';

// A save touches several files. It is first written whole to one, the journal, and from then on it has happened:
// if its process is killed, whoever next reads the folder carries it out. Each step can be done twice.

const JOURNAL = '.saving.json';

const journalSchema = z.object({
  format: z.literal(FORMAT_VERSION),
  at: z.iso.datetime(),
  /** The line for the record of changes. */
  record: z.string(),
  /** A file with no text is deleted. */
  files: z.array(z.object({ name: z.string(), text: z.string().optional(), previous: z.base64().optional() })),
});

type Journal = z.output<typeof journalSchema>;

const contentOf = (file: string, encoding: BufferEncoding): string | undefined =>
  existsSync(file) ? readFileSync(file, encoding) : undefined;

function readJournal(dir: string): Journal | undefined {
  try {
    return journalSchema.parse(JSON.parse(readFileSync(join(dir, JOURNAL), 'utf8')));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new DataError(join(dir, JOURNAL), {
      en: 'is an interrupted save that cannot be read; delete it and save again',
      ja: '中断された登録の記録ですが、読めません。削除してから登録し直してください',
    });
  }
}

/** Any other file is written already, or was edited by hand after the save, and stands. */
function unwritten(dir: string, { files }: Journal): Journal['files'] {
  return files.filter(({ name, previous }) => contentOf(join(dir, name), 'base64') === previous);
}

function carryOut(dir: string, journal: Journal): void {
  for (const { name, previous } of journal.files) {
    if (previous !== undefined)
      replaceFile(join(historyFolder(dir, journal.at), name), Buffer.from(previous, 'base64'));
  }
  for (const { name, text } of unwritten(dir, journal)) {
    if (text === undefined) rmSync(join(dir, name), { force: true });
    else replaceFile(join(dir, name), text);
  }
  const recorded = contentOf(join(dir, CHANGES), 'utf8') ?? '';
  if (recorded.includes(journal.record)) return;
  const afterTornLine = recorded && !recorded.endsWith('\n') ? '\n' : '';
  appendFileSync(join(dir, CHANGES), `${afterTornLine}${journal.record}\n`, { flush: true });
}

function takeBack(dir: string, journal: Journal): void {
  const untouched = unwritten(dir, journal);
  for (const { name, previous } of journal.files.filter((file) => !untouched.includes(file))) {
    if (previous === undefined) rmSync(join(dir, name));
    else replaceFile(join(dir, name), Buffer.from(previous, 'base64'));
  }
  rmSync(join(dir, JOURNAL));
  rmSync(historyFolder(dir, journal.at), { recursive: true, force: true });
}

function finishInterrupted(dir: string): void {
  const journal = readJournal(dir);
  if (!journal) return;
  carryOut(dir, journal);
  rmSync(join(dir, JOURNAL));
}

/** Whether another process is writing a save's files at this moment. */
export const isBeingSaved = (dir: string): boolean => existsSync(join(dir, JOURNAL)) && isLocked(dir);

/** By file name. Undefined deletes the file. */
export type NewTexts = ReadonlyMap<string, string | undefined>;

/** Finishes an interrupted save. Where it cannot, as in a read-only folder, it gives the texts still to be written. */
export function settle(dir: string): NewTexts {
  try {
    if (existsSync(join(dir, JOURNAL))) whileLocked(dir, () => finishInterrupted(dir));
    return new Map();
  } catch {
    const journal = readJournal(dir);
    return new Map(journal && unwritten(dir, journal).map(({ name, text }) => [name, text]));
  }
}

/** Writes the new texts, keeps each file's previous version, and records the change: all of it, or none. */
export type Commit = (texts: NewTexts, record: object) => void;

/** Lets `work` read the folder and change it, with no other writer in between. */
export function transact<Result>(dir: string, work: (commit: Commit) => Result): Result {
  const commit: Commit = (texts, record) => {
    const stamp = { format: FORMAT_VERSION, at: new Date().toISOString() } as const;
    const files = [...texts].map(([name, text]) => ({ name, text, previous: contentOf(join(dir, name), 'base64') }));
    const journal = { ...stamp, files, record: JSON.stringify({ ...stamp, ...record }) };
    replaceFile(join(dir, JOURNAL), JSON.stringify(journal));
    try {
      carryOut(dir, journal);
    } catch (error) {
      takeBack(dir, journal);
      throw error;
    }
    rmSync(join(dir, JOURNAL));
  };
  return whileLocked(dir, () => {
    finishInterrupted(dir);
    return work(commit);
  });
}
