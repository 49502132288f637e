import type { Document, Node } from 'yaml';
import { DataError } from '../data-error.js';
import { type Folder, MAX_FILE_BYTES, readFolder, TOO_LARGE, withTexts } from '../files/folder.js';
import { type NewTexts, transact } from '../files/journal.js';
import { Busy } from '../files/lock.js';
import { parseYaml, yamlLibrary } from '../files/yaml.js';
import { buildKnowledge, bundledFolder, type Knowledge } from '../knowledge.js';
import { FORMAT_VERSION } from '../schema/fields.js';
import type { Edit, Plan } from './change.js';
import { textDigest } from './history.js';
import { digestOf, planFor } from './plan.js';
import { planUndo } from './plan-undo.js';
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

export interface Draft {
  plan: Plan;
  texts: NewTexts;
  /** The knowledge as it is, and as it would be. */
  before: Knowledge;
  after: Knowledge;
}

/** Plans against the folder as it is now, and proves that the result would load. */
function draft(own: Folder, proposal: Proposal): Draft {
  const bundled = bundledFolder();
  const before = buildKnowledge(bundled, own);
  const plan = proposal.kind === 'undo' ? planUndo(proposal, bundled, own) : planFor(proposal, before);
  const texts = new Map([...edited(own, plan.edits), ...(plan.whole ?? [])]);
  for (const [name, text = ''] of texts) {
    if (Buffer.byteLength(text) > MAX_FILE_BYTES) throw new DataError(name, TOO_LARGE);
  }
  return { plan, texts, before, after: texts.size > 0 ? buildKnowledge(bundled, withTexts(own, texts)) : before };
}

export function draftProposal(dataDir: string, proposal: Proposal): Draft {
  return asRefusal(() => draft(readFolder(dataDir), proposal));
}

export function previewProposal(dataDir: string, proposal: Proposal): Plan {
  return draftProposal(dataDir, proposal).plan;
}

/**
 * Saves the proposal whole or not at all, and records who did it. With `seen`, the digest of a preview, it saves
 * only those very changes, and otherwise gives undefined.
 */
export function saveProposal(dataDir: string, proposal: Proposal, by: string, seen?: string): Plan | undefined {
  return asRefusal(() =>
    transact(dataDir, (commit) => {
      const own = readFolder(dataDir);
      const { plan, texts } = draft(own, proposal);
      if (seen !== undefined && seen !== digestOf(plan)) return undefined;
      const { source, changes, rewrites, undoes } = plan;
      const files = [...texts.keys()];
      const digests = Object.fromEntries([...texts].map(([name, text]) => [name, textDigest(text)]));
      const made = files.filter((name) => !own.texts.has(name));
      if (texts.size > 0) commit(texts, { by, source, files, digests, made, changes, rewrites, undoes });
      return plan;
    }),
  );
}
