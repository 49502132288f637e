import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from './decode.js';

/** Each line of this file records one save. */
export const CHANGES = 'changes.jsonl';

/** Where the save made `at` that time keeps the files as they were before it. */
export const historyFolder = (dir: string, at: string): string => join(dir, 'history', at.replaceAll(':', '-'));

/** Undefined if that save made the file. */
export function textBefore(dir: string, at: string, name: string): string | undefined {
  const file = join(historyFolder(dir, at), name);
  return existsSync(file) ? decodeText(readFileSync(file)) : undefined;
}

/** The oldest first. A line that a full disk tore is passed over: its save was recorded again. */
export function recordedChanges(dir: string): unknown[] {
  const file = join(dir, CHANGES);
  return (existsSync(file) ? readFileSync(file, 'utf8').split('\n') : []).flatMap((line) => {
    try {
      return [JSON.parse(line)];
    } catch {
      return [];
    }
  });
}
