import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { replaceFile } from '../files/replace.js';
import { FORMAT_VERSION } from '../schema/fields.js';
import { type Proposal, proposalSchema } from './proposal.js';
import { Refusal } from './refusal.js';

const heldSchema = z.object({ kind: z.literal('held'), id: z.string().regex(/^[0-9a-f]{32}$/) });

/** What a button carries: a proposal, or the id of one that waits on disk, with the digest of its preview. */
export const ticketSchema = z.union([proposalSchema, heldSchema]).and(z.object({ seen: z.string().optional() }));

export type Ticket = z.output<typeof ticketSchema>;

const fileSchema = z.object({ format: z.literal(FORMAT_VERSION), proposal: proposalSchema });

/** A button holds 2,000 characters, and packing may add a third. */
const MOST_BYTES = 1300;
const KEPT_MS = 7 * 24 * 3_600_000;

const folderIn = (dataDir: string): string => join(dataDir, 'pending');

export function ticketFor(dataDir: string, proposal: Proposal, seen: string): Ticket {
  const json = JSON.stringify({ format: FORMAT_VERSION, proposal });
  if (Buffer.byteLength(json) <= MOST_BYTES) return { ...proposal, seen };
  const folder = folderIn(dataDir);
  const id = createHash('sha256').update(json).digest('hex').slice(0, 32);
  replaceFile(join(folder, `${id}.json`), json);
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(file).mtimeMs > KEPT_MS) rmSync(file);
  }
  return { kind: 'held', id, seen };
}

export function proposalIn(dataDir: string, ticket: Ticket): Proposal {
  if (ticket.kind !== 'held') return proposalSchema.parse(ticket);
  const file = join(folderIn(dataDir), `${ticket.id}.json`);
  if (!existsSync(file)) throw new Refusal({ code: 'expired' });
  return fileSchema.parse(JSON.parse(readFileSync(file, 'utf8'))).proposal;
}
