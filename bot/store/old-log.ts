import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { insertEntry, OLD_LOG_KIND } from './exchanges.js';
import type { Store } from './store.js';

// The first release kept the questions that went badly in questions/DAY.jsonl.

const lineSchema = z.object({ format: z.literal(1), reason: z.enum(['unanswered', 'disliked']), question: z.string() });

/** A line cut short by a full disk is skipped, as that release skipped it. */
function linesIn(content: string): z.output<typeof lineSchema>[] {
  return content.split('\n').flatMap((line) => {
    try {
      return lineSchema.parse(JSON.parse(line));
    } catch {
      return [];
    }
  });
}

/** Moves each day's file into the record, masked afresh. Throws, and leaves the file, if it cannot. */
export function takeInOldLog(store: Store, mask: (text: string) => string): void {
  const dir = join(dirname(store.file), 'questions');
  const names = statSync(dir, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(dir).sort() : [];
  for (const name of names) {
    const at = Date.parse(name.replace(/\.jsonl$/, 'T00:00+09:00'));
    if (!/^[\d-]{10}\.jsonl$/.test(name) || Number.isNaN(at)) continue;
    const content = readFileSync(join(dir, name), 'utf8');
    const digest = createHash('sha256').update(name).update(content).digest('hex');
    store.writeNow((connection) => {
      // A file that could not be deleted last time is not counted twice.
      if (connection.run('INSERT OR IGNORE INTO old_log_files VALUES (?)', digest).changes === 0) return;
      for (const { reason, question } of linesIn(content)) {
        const unknown = { clerk: '', channel: '', answers: '', reply: '' };
        insertEntry(connection, { ...unknown, at, outcome: reason, kind: OLD_LOG_KIND, question: mask(question) });
      }
    });
    rmSync(join(dir, name), { force: true });
  }
}
