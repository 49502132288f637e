import { createHash } from 'node:crypto';
import * as z from 'zod';
import { recordedChanges } from '../files/history.js';
import { source } from '../schema/fields.js';
import type { Change, Rewrite } from './change.js';

const savedSchema = z.object({
  /** Also its id: saves take turns, and each lasts longer than a millisecond. */
  at: z.iso.datetime(),
  by: z.string(),
  source: source.optional().catch(undefined),
  files: z.array(z.string()),
  /** Of each file as it was written, to tell a later edit by hand. The first release kept none. */
  digests: z.record(z.string(), z.string()).default({}),
  /** The files that it made, where it kept digests. */
  made: z.array(z.string()).optional(),
  changes: z.array(z.custom<Change>((change) => z.object({ month: z.string() }).safeParse(change).success)),
  rewrites: z.array(z.custom<Rewrite>((one) => z.object({ field: z.string() }).safeParse(one).success)).default([]),
  /** The time of the save that it took back. */
  undoes: z.string().optional(),
});

/** One save to the data folder. */
export type Saved = z.output<typeof savedSchema> & { isUndone: boolean };

export const textDigest = (text = ''): string => createHash('sha256').update(text).digest('base64url').slice(0, 22);

/** The newest first. */
export function historyOf(dataDir: string): Saved[] {
  const saves = recordedChanges(dataDir).flatMap((line) => savedSchema.safeParse(line).data ?? []);
  const undone = new Set(saves.map(({ undoes }) => undoes));
  return saves.map((saved) => ({ ...saved, isUndone: undone.has(saved.at) })).reverse();
}

export const canUndo = ({ isUndone, undoes }: Saved): boolean => !isUndone && undoes === undefined;
