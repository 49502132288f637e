import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DataError } from '../data-error.js';
import { PACKAGE_ROOT } from '../package-root.js';
import type { Bilingual } from '../schema/fields.js';
import { decodeText } from './decode.js';
import { type NewTexts, settle } from './journal.js';

export const BUNDLED_DIR: string = join(PACKAGE_ROOT, 'knowledge', 'data');

export const MAX_FILE_BYTES = 1_000_000;
export const TOO_LARGE: Bilingual = { en: 'is larger than 1 MB', ja: '1MBを超えています' };

const SUBFOLDERS = ['rounds', 'suppliers', 'answers', 'topics', 'phrasings'];

/** A folder of knowledge: the text of each YAML file, by its path inside the folder. */
export interface Folder {
  dir: string;
  texts: ReadonlyMap<string, string>;
}

/** A checked file, with the operator's version laid over the bundled one. */
export interface Loaded<Value> {
  id: string;
  /** Where to look when it is wrong. */
  file: string;
  /** Whether the operator has a version of it. */
  own: boolean;
  value: Value;
}

export function yamlPaths(dir: string): string[] {
  return ['', ...SUBFOLDERS].flatMap((folder) =>
    (existsSync(join(dir, folder)) ? readdirSync(join(dir, folder)).sort() : [])
      // Editors keep their working copies under names that start with a dot or a tilde.
      .filter((name) => /^[^.~].*\.ya?ml$/i.test(name))
      .map((name) => (folder ? `${folder}/${name}` : name)),
  );
}

function readText(file: string): string {
  if (statSync(file).size > MAX_FILE_BYTES) throw new DataError(file, TOO_LARGE);
  const text = decodeText(readFileSync(file));
  if (text === undefined) {
    throw new DataError(file, {
      en: 'is not text in UTF-8, UTF-16 or Shift_JIS',
      ja: 'UTF-8、UTF-16、Shift_JIS のどのテキストでもありません',
    });
  }
  return text;
}

/** The folder as it would be with these texts written. */
export function withTexts({ dir, texts }: Folder, written: NewTexts): Folder {
  const all = [...new Map([...texts, ...written])];
  return { dir, texts: new Map(all.flatMap(([path, text]) => (text === undefined ? [] : [[path, text]]))) };
}

/** A folder that does not exist is an empty one. */
export function readFolder(dir: string): Folder {
  const unwritten = settle(dir);
  // Only an operator's files come in other encodings, and decoding ours would slow start-up.
  const read = dir === BUNDLED_DIR ? (file: string): string => readFileSync(file, 'utf8') : readText;
  const written = yamlPaths(dir).map((path) => [path, read(join(dir, path))] as const);
  return withTexts({ dir, texts: new Map(written) }, unwritten);
}
