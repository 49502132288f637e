import { join } from 'node:path';
import type * as z from 'zod';
import { DataError } from '../data-error.js';
import { parsedYaml } from '../precomputed.js';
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

function overlay(base: unknown, own: unknown, path: string): unknown {
  if (isMapping(base) && isMapping(own) && !REPLACED_WHOLE.test(path)) {
    const laid = Object.keys(own).map((key) => [key, overlay(base[key], own[key], path ? `${path}.${key}` : key)]);
    return { ...base, ...Object.fromEntries(laid) };
  }
  if (base === undefined || !ADDED_TO.test(path)) return own;
  return Array.isArray(base) ? base.concat(own) : [base, own].flat().join('\n');
}

/** The bundled files with the operator's laid over them, file by file. */
export class Layers {
  readonly #files = new Map<string, Omit<Loaded<unknown>, 'id'>>();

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
        const value = overlay(this.#files.get(name)?.value, document, '');
        this.#files.set(name, { file, own: folder === own, value });
      }
    }
  }

  /** Checks one file and takes it off the pile. */
  take<Value>(name: string, schema: z.ZodType<Value>): Loaded<Value> {
    const layered = this.#files.get(name);
    if (!layered) throw new DataError(`${name}.yaml`, MISSING);
    this.#files.delete(name);
    const result = schema.safeParse(layered.value, { reportInput: true, jitless: true });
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
