import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { PACKAGE_ROOT } from './package-root.js';

// Parsing the bundled YAML and training the matcher would be most of start-up, so the build does both once.
// Results are filed under a hash of their input. Tests run from source, and use those of the build before them.

const FILE = join(PACKAGE_ROOT, 'dist', 'precomputed.bin');

/** Each is serialised apart, so that a sum does not wait for the matcher to be read. */
function builtResults(): Map<string, Buffer> {
  try {
    return deserialize(readFileSync(FILE));
  } catch {
    // Not built, or built by a newer Node: everything is worked out afresh.
    return new Map();
  }
}

/** Kept apart, so that no amount of the operator's files can push the matcher out. */
const built = builtResults();
/** Sized by the length of the input: room for every file, and for the matcher. */
const recent = new LRUCache<string, { result: unknown }>({ maxSize: 8_000_000 });

/** `input` must be all that `compute` depends on, and the result must be left unchanged. */
export function precomputed<Result>(input: string, compute: () => Result): Result {
  const key = createHash('sha256').update(input).digest('base64');
  const stored = built.get(key);
  const entry = recent.get(key) ?? { result: stored ? deserialize(stored) : compute() };
  recent.set(key, entry, { size: input.length + 1 });
  return entry.result as Result;
}

export function savePrecomputed(): void {
  writeFileSync(FILE, serialize(new Map([...recent].map(([key, { result }]) => [key, serialize(result)]))));
}
