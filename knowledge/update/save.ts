import type { Document, Node } from 'yaml';
import { DataError } from '../data-error.js';
import { BUNDLED_DIR, type Folder, MAX_FILE_BYTES, readFolder, TOO_LARGE } from '../files/folder.js';
import { transact } from '../files/journal.js';
import { Busy } from '../files/lock.js';
import { parseYaml, yamlLibrary } from '../files/yaml.js';
import { buildKnowledge } from '../knowledge.js';
import { FORMAT_VERSION } from '../schema/fields.js';
import type { Edit, Plan } from './change.js';
import { digestOf, planFor } from './plan.js';
import type { Proposal } from './proposal.js';
import { Refusal } from './refusal.js';

/** A list's rows go one to a line, as in the bundled files. */
function nodeOf(value: unknown, document: Document): Node {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  yamlLibrary().visit(node, {
    Map: (key, row) => {
      row.flow = typeof key === 'number';
    },
  });
  return node;
}

/** The new text of each file that the edits touch. The operator's comments are kept. */
function edited(own: Folder, edits: readonly Edit[]): Map<string, string> {
  const documents = new Map<string, Document>();
  for (const { file, path, value } of edits) {
    const name = [...own.texts.keys()].find((existing) => existing.replace(/\.ya?ml$/i, '') === file) ?? `${file}.yaml`;
    const document = documents.get(name) ?? parseYaml(name, own.texts.get(name) ?? `format: ${FORMAT_VERSION}\n`);
    documents.set(name, document);
    if (value === undefined) document.deleteIn(path);
    else document.setIn(path, nodeOf(value, document));
  }
  return new Map([...documents].map(([name, document]) => [name, document.toString({ lineWidth: 0 })]));
}

/** Any failure of `work` is a refusal, with its cause. */
export function asRefusal<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (error instanceof Busy) throw new Refusal({ code: 'busy' });
    const detail = error instanceof DataError ? error.messages : (error as Error).message;
    throw new Refusal({ code: 'not-saved', detail });
  }
}

/** Plans against the folder as it is now, and proves that the result would load. */
function draft(dataDir: string, proposal: Proposal): { plan: Plan; texts: Map<string, string> } {
  const [bundled, own] = [readFolder(BUNDLED_DIR), readFolder(dataDir)];
  const plan = planFor(proposal, buildKnowledge(bundled, own));
  const texts = edited(own, plan.edits);
  for (const [name, text] of texts) if (Buffer.byteLength(text) > MAX_FILE_BYTES) throw new DataError(name, TOO_LARGE);
  if (texts.size > 0) buildKnowledge(bundled, { dir: dataDir, texts: new Map([...own.texts, ...texts]) });
  return { plan, texts };
}

export function previewProposal(dataDir: string, proposal: Proposal): Plan {
  return asRefusal(() => draft(dataDir, proposal).plan);
}

/**
 * Saves the proposal whole or not at all, and records who did it. With `seen`, the digest of a preview, it saves
 * only those very changes, and otherwise gives undefined.
 */
export function saveProposal(dataDir: string, proposal: Proposal, by: string, seen?: string): Plan | undefined {
  return asRefusal(() =>
    transact(dataDir, (commit) => {
      const { plan, texts } = draft(dataDir, proposal);
      if (seen !== undefined && seen !== digestOf(plan)) return undefined;
      if (texts.size > 0) commit(texts, { by, source: plan.source, files: [...texts.keys()], changes: plan.changes });
      return plan;
    }),
  );
}
