import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describeError } from './data-error.js';
import { yamlPaths } from './files/folder.js';
import { isBeingSaved } from './files/journal.js';
import { type Knowledge, loadKnowledge } from './knowledge.js';
import type { Lang } from './schema/fields.js';

function fingerprint(dir: string): string {
  try {
    const stamps = yamlPaths(dir).map((path) => {
      const { size, ctimeMs, ino } = statSync(join(dir, path));
      return [path, size, ctimeMs, ino];
    });
    return stamps.join();
  } catch (error) {
    return String(error);
  }
}

/** Follows the operator's folder. A bad change leaves the last good knowledge in place. */
export class LiveKnowledge {
  current: Knowledge;
  #error: unknown;
  #fingerprint: string;

  /** `approve` throws on knowledge that loads, but that its user cannot work with. */
  constructor(
    readonly dataDir: string,
    private readonly approve?: (knowledge: Knowledge) => void,
  ) {
    this.#fingerprint = fingerprint(dataDir);
    this.current = this.#load();
  }

  /** Why the folder's latest state is not the one in use. */
  problemIn(lang: Lang): string | undefined {
    return this.#error === undefined ? undefined : describeError(this.#error, lang);
  }

  get problem(): string | undefined {
    return this.problemIn('en');
  }

  #load(): Knowledge {
    const knowledge = loadKnowledge(this.dataDir);
    this.approve?.(knowledge);
    return knowledge;
  }

  /** Whether the folder had changed. It is polled, because file events miss network drives and container mounts. */
  refresh(): boolean {
    // A large sheet takes seconds to write, and would be loaded again at each look.
    if (isBeingSaved(this.dataDir)) return false;
    const latest = fingerprint(this.dataDir);
    if (latest === this.#fingerprint) return false;
    this.#fingerprint = latest;
    try {
      this.current = this.#load();
      this.#error = undefined;
    } catch (error) {
      this.#error = error;
    }
    return true;
  }
}
