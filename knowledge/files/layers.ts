import { join } from 'node:path';
import type * as z from 'zod';
import { DataError } from '../data-error.js';
import { parsedYaml } from '../precomputed.js';
import { WITHOUT_RESTATEMENTS } from '../schema/answer.js';
import { causeOf, MISSING } from './cause.js';
import type { Folder, Loaded } from './folder.js';
import { readYaml } from './yaml.js';

type Mapping = Record<string, unknown>;

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Fields that the operator adds to. Any other field, and any one month, is replaced whole. */
const ADDED_TO = /(^|\.)(aliases|otherPlans|questions|phrasings|words|with|harmless)$|^(concepts|otherSuppliers)\./;
export const REPLACED_WHOLE = /\d{4}-\d\d$|^officialSite$/;

function overlayFields(base: Mapping, own: Mapping, path: string): Mapping {
  const laid = Object.keys(own).map((key) => [key, overlay(base[key], own[key], path ? `${path}.${key}` : key)]);
  const outdated = path === '' && own.say && base.say ? WITHOUT_RESTATEMENTS : {};
  return { ...base, ...outdated, ...Object.fromEntries(laid) };
}

function overlay(base: unknown, own: unknown, path: string): unknown {
  if (isMapping(base) && isMapping(own) && !REPLACED_WHOLE.test(path)) return overlayFields(base, own, path);
  if (base === undefined || !ADDED_TO.test(path)) return own;
  return Array.isArray(base) ? base.concat(own) : [base, own].flat().join('\n');
}

/** By a file's parsed text, which is the same object until the text changes. So a save checks only what it touches. */
const checked = new WeakMap<object, { schema: z.ZodType; data: unknown }>();

function check<Value>(document: object, schema: z.ZodType<Value>): z.ZodSafeParseResult<Value> {
  const known = checked.get(document);
  if (known?.schema === schema) return { success: true, data: known.data as Value };
  const result = schema.safeParse(document, { reportInput: true, jitless: true });
  if (result.success) checked.set(document, { schema, data: result.data });
  return result;
}

/** The bundled files with the operator's laid over them, file by file. */
export class Layers {
  readonly #files = new Map<string, Omit<Loaded<Mapping>, 'id'>>();

  constructor(bundled: Folder, own?: Folder) {
    for (const folder of own ? [bundled, own] : [bundled]) {
      for (const [path, text] of folder.texts) {
        const file = join(folder.dir, path);
        const document = parsedYaml.of(text, () => readYaml(file, text));
        if (!isMapping(document) || !document.format) {
          throw new DataError(
            file,
            { en: 'is missing (write format: 1)', ja: 'ありません（format: 1 と書いてください）' },
            'format',
          );
        }
        const name = path.replace(/\.ya?ml$/i, '');
        const base = this.#files.get(name)?.value;
        const value = base ? overlayFields(base, document, '') : document;
        this.#files.set(name, { file, own: folder === own, value });
      }
    }
  }

  /** Checks one file and takes it off the pile. */
  take<Value>(name: string, schema: z.ZodType<Value>): Loaded<Value> {
    const layered = this.#files.get(name);
    if (!layered) throw new DataError(`${name}.yaml`, MISSING);
    this.#files.delete(name);
    const result = check(layered.value, schema);
    if (result.success) return { ...layered, id: name.slice(name.indexOf('/') + 1), value: result.data };
    // A misspelt field also shows as a missing one; the misspelling is the better hint.
    const { issues } = result.error;
    const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
    throw new DataError(layered.file, causeOf(issue), issue?.path.join('.'));
  }

  takeAll<Value>(folder: string, schema: z.ZodType<Value>): Loaded<Value>[] {
    const names = [...this.#files.keys()].filter((name) => name.startsWith(`${folder}/`));
    return names.map((name) => this.take(name, schema));
  }

  /** A file in the wrong place would otherwise be ignored in silence. */
  assertAllTaken(): void {
    const [left] = this.#files.values();
    if (!left) return;
    throw new DataError(left.file, {
      en: 'belongs in rounds/, suppliers/, answers/, topics/ or phrasings/',
      ja: 'rounds/、suppliers/、answers/、topics/、phrasings/ のどれかに置いてください',
    });
  }
}
