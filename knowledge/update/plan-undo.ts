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
  /** Before and after each later save that still stands. */
  later: [Value, Value][];
}

const fieldOf = (value: unknown, key: string): unknown => (isMapping(value) ? value[key] : undefined);

/** A later save that came back to the same value has still chosen it. */
const isUntouched = ({ after, now, later }: Versions<unknown>): boolean =>
  isDeepStrictEqual(now, after) && later.every(([was, became]) => isDeepStrictEqual(was, became));

/** Puts back each field that the save changed, unless something has changed it again. */
function reverting(file: string, path: string[], versions: Versions<unknown>): Edit[] {
  const { before, after, now, later } = versions;
  if (isDeepStrictEqual(before, after)) return [];
  if (path.length > 0 && isUntouched(versions)) return [{ file, path, value: before }];
  const was = before ?? {};
  if (!isMapping(was) || !isMapping(after) || !isMapping(now) || REPLACED_WHOLE.test(path.join('.'))) {
    throw new Refusal({ code: 'changed-since' });
  }
  return Object.keys({ ...was, ...after }).flatMap((key) =>
    reverting(file, [...path, key], {
      before: was[key],
      after: after[key],
      now: now[key],
      later: later.map(([was, became]) => [fieldOf(was, key), fieldOf(became, key)]),
    }),
  );
}

function versionsOf(name: string, saved: Saved, history: readonly Saved[], own: Folder): Versions<string | undefined> {
  const since = history.slice(0, history.indexOf(saved)).filter(({ files }) => files.includes(name));
  const now = own.texts.get(name);
  // The newest first, so that each save left the text at its own index, and found the next.
  const texts = [now, ...since.map(({ at }) => textBefore(own.dir, at, name))];
  const [before, after] = [textBefore(own.dir, saved.at, name), texts.at(-1)];
  const isFirst = !history.slice(history.indexOf(saved) + 1).some(({ files }) => files.includes(name));
  if (before === undefined && !(saved.made?.includes(name) ?? isFirst)) throw new Refusal({ code: 'no-history' });
  const digest = saved.digests[name];
  if (digest !== undefined && digest !== textDigest(after)) throw new Refusal({ code: 'edited-by-hand' });
  const later = since.flatMap((one, at): Versions<string | undefined>['later'] =>
    canUndo(one) ? [[texts[at + 1], texts[at]]] : [],
  );
  return { before, after, now, later };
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
    const texts = versionsOf(name, saved, history, own);
    const { before, after, now, later } = texts;
    // What was added to a new file cannot stand without it, nor a round's confirmation without its rates.
    const isIndivisible = (before === undefined && !bundled.texts.has(name)) || name.startsWith('rounds/');
    if (isUntouched(texts)) restored.set(name, before);
    else if (isIndivisible) throw new Refusal({ code: 'changed-since' });
    else {
      const read = (text = `format: ${FORMAT_VERSION}`): unknown => readYaml(name, text);
      const versions: Versions<unknown> = {
        before: read(before),
        after: read(after),
        now: read(now),
        later: later.map(([was, became]) => [read(was), read(became)]),
      };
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
