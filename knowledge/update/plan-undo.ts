import { isDeepStrictEqual } from 'node:util';
import type { Folder } from '../files/folder.js';
import { textBefore } from '../files/history.js';
import { isMapping, REPLACED_WHOLE } from '../files/layers.js';
import { readYaml } from '../files/yaml.js';
import { FORMAT_VERSION } from '../schema/fields.js';
import type { Change, Edit, Plan } from './change.js';
import { canUndo, historyOf, type Saved, textDigest } from './history.js';
import type { UndoProposal } from './proposal.js';
import { Refusal } from './refusal.js';

/** One file or field: before the save that is undone, just after it, and now. */
interface Versions<Value> {
  before: Value;
  after: Value;
  now: Value;
}

/** Puts back each field that the save changed, unless something has changed it again. */
function reverting(file: string, path: string[], { before, after, now }: Versions<unknown>): Edit[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (path.length > 0 && isDeepStrictEqual(now, after)) return [{ file, path, value: before }];
  const was = before ?? {};
  if (!isMapping(was) || !isMapping(after) || !isMapping(now) || REPLACED_WHOLE.test(path.join('.'))) {
    throw new Refusal({ code: 'changed-since' });
  }
  return Object.keys({ ...was, ...after }).flatMap((key) =>
    reverting(file, [...path, key], { before: was[key], after: after[key], now: now[key] }),
  );
}

function versionsOf(name: string, saved: Saved, history: readonly Saved[], own: Folder): Versions<string | undefined> {
  const next = history.slice(0, history.indexOf(saved)).findLast(({ files }) => files.includes(name));
  const now = own.texts.get(name);
  const [before, after] = [textBefore(own.dir, saved.at, name), next ? textBefore(own.dir, next.at, name) : now];
  const isFirst = !history.slice(history.indexOf(saved) + 1).some(({ files }) => files.includes(name));
  if (before === undefined && !(saved.made?.includes(name) ?? isFirst)) throw new Refusal({ code: 'no-history' });
  const digest = saved.digests[name];
  if (digest !== undefined && digest !== textDigest(after)) throw new Refusal({ code: 'edited-by-hand' });
  return { before, after, now };
}

function reversed({ before, after, evidence = 'published', ...change }: Change): Change {
  const was = after === undefined ? undefined : { value: after, evidence };
  return { ...change, before: was, after: before?.value, evidence: before?.evidence };
}

/** A file that nothing has touched since is put back whole. In any other, later changes are kept. */
export function planUndo({ at }: UndoProposal, bundled: Folder, own: Folder): Plan {
  const history = historyOf(own.dir);
  const saved = history.find((one) => one.at === at);
  if (!saved || !canUndo(saved)) throw new Refusal({ code: 'nothing-to-undo' });

  const restored = new Map<string, string | undefined>();
  const edits: Edit[] = [];
  for (const name of saved.files) {
    const { before, after, now } = versionsOf(name, saved, history, own);
    if (now === after) restored.set(name, before);
    // What was added to a new file since cannot stand without it.
    else if (before === undefined && !bundled.texts.has(name)) throw new Refusal({ code: 'changed-since' });
    else {
      const read = (text = `format: ${FORMAT_VERSION}`): unknown => readYaml(name, text);
      const versions = { before: read(before), after: read(after), now: read(now) };
      edits.push(...reverting(name.replace(/\.ya?ml$/i, ''), [], versions));
    }
  }
  return {
    changes: saved.changes.map(reversed),
    rewrites: saved.rewrites.map((rewrite) => ({ ...rewrite, before: rewrite.after, after: rewrite.before })),
    edits,
    whole: restored,
    undoes: at,
  };
}
