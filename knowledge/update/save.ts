import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { BUNDLED_DIR, type Folder, readFolder } from '../files/folder.js';
import { parseYaml } from '../files/yaml.js';
import { buildKnowledge } from '../knowledge.js';
import { FORMAT_VERSION } from '../schema/fields.js';
import { type Change, type Edit, planFor } from './plan.js';
import type { Proposal } from './proposal.js';
import { Refusal } from './refusal.js';

/** The new text of each file that the edits touch. The operator's comments are kept. */
function edited(own: Folder, edits: readonly Edit[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { file, path, value } of edits) {
    const name = [...own.texts.keys()].find((existing) => existing.replace(/\.ya?ml$/i, '') === file) ?? `${file}.yaml`;
    const document = parseYaml(name, texts.get(name) ?? own.texts.get(name) ?? `format: ${FORMAT_VERSION}\n`);
    const entries =
      path.length > 0
        ? [[path, value] as const]
        : Object.entries(value as object).map(([key, field]) => [[key], field] as const);
    for (const [at, field] of entries) document.setIn(at, document.createNode(field, { aliasDuplicateObjects: false }));
    texts.set(name, document.toString({ lineWidth: 0 }));
  }
  return texts;
}

function asRefusal<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal({ code: 'not-saved', detail: (error as Error).message });
  }
}

/** Plans against the folder as it is now, and proves that the result would load. */
function draft(dataDir: string, proposal: Proposal): { changes: Change[]; texts: Map<string, string> } {
  const [bundled, own] = [readFolder(BUNDLED_DIR), readFolder(dataDir)];
  const { changes, edits } = planFor(proposal, buildKnowledge(bundled, own));
  const texts = edited(own, edits);
  if (texts.size > 0) buildKnowledge(bundled, { dir: dataDir, texts: new Map([...own.texts, ...texts]) });
  return { changes, texts };
}

export function previewProposal(dataDir: string, proposal: Proposal): Change[] {
  return asRefusal(() => draft(dataDir, proposal).changes);
}

/** A save takes well under a second, so an older lock was left by a crash. */
const STALE_LOCK_MS = 30_000;

function whileLocked<Result>(dataDir: string, work: () => Result): Result {
  const lock = join(dataDir, '.lock');
  mkdirSync(dataDir, { recursive: true });
  if (Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > STALE_LOCK_MS) rmSync(lock);
  try {
    writeFileSync(lock, '', { flag: 'wx' });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'EEXIST' ? new Refusal({ code: 'busy' }) : error;
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

function write(file: string, content: string | Buffer): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileAtomic.sync(file, content);
}

/** Saves the proposal whole or not at all, keeps each file's previous version, and records who did it. */
export function saveProposal(dataDir: string, proposal: Proposal, by: string): Change[] {
  const save = (): Change[] => {
    const { changes, texts } = draft(dataDir, proposal);
    if (texts.size === 0) return changes;
    const at = new Date().toISOString();
    const undo: (() => void)[] = [];
    try {
      for (const [name, text] of texts) {
        const file = join(dataDir, name);
        const previous = existsSync(file) ? readFileSync(file) : undefined;
        if (previous) write(join(dataDir, 'history', at.replaceAll(':', '-'), name), previous);
        write(file, text);
        undo.unshift(() => (previous ? write(file, previous) : rmSync(file)));
      }
      const record = { format: FORMAT_VERSION, at, by, source: proposal.source, files: [...texts.keys()], changes };
      appendFileSync(join(dataDir, 'changes.jsonl'), `${JSON.stringify(record)}\n`);
    } catch (error) {
      for (const step of undo) step();
      throw error;
    }
    return changes;
  };
  return asRefusal(() => whileLocked(dataDir, save));
}
