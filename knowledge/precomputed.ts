import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { PACKAGE_ROOT } from './package-root.js';

// Parsing the bundled YAML and training the matcher would be most of start-up, so the build does both once.
// Results are filed under a hash of their input. Tests run from source, and use those of the build before them.

const FOLDER = join(PACKAGE_ROOT, 'dist', 'precomputed');

const hashOf = (input: string): string => createHash('sha1').update(input, 'utf16le').digest('base64');

/** Results of one kind. Each kind has a file of its own, so that a sum does not wait for the matcher to be read. */
export class Precomputed<Result> {
  #built: Map<string, Result> | undefined;
  /** Sized by the length of the input: room for every bundled file, and for the operator's. */
  readonly #recent = new LRUCache<string, { result: Result }>({ maxSize: 8_000_000 });

  constructor(private readonly name: string) {}

  #read(): Map<string, Result> {
    try {
      return deserialize(readFileSync(join(FOLDER, this.name)));
    } catch {
      // Not built, or built by a newer Node: everything is worked out afresh.
      return new Map();
    }
  }

  /** `input` must be all that `compute` depends on, and the result must be left unchanged. */
  of(input: string, compute: () => Result): Result {
    this.#built ??= this.#read();
    const entry = this.#recent.get(input) ?? { result: this.#built.get(hashOf(input)) ?? compute() };
    this.#recent.set(input, entry, { size: input.length + 1 });
    return entry.result;
  }

  save(): void {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(
      join(FOLDER, this.name),
      serialize(new Map([...this.#recent].map(([input, { result }]) => [hashOf(input), result]))),
    );
  }
}

export const parsedYaml = new Precomputed<unknown>('yaml');
