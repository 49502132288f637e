import { statSync } from 'node:fs';
import { join } from 'node:path';
import { yamlPaths } from './files/folder.js';
import { type Knowledge, loadKnowledge } from './knowledge.js';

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
  /** Why the folder's latest state is not the one in use. */
  problem: string | undefined;
  #fingerprint: string;

  /** `approve` throws on knowledge that loads, but that its user cannot work with. */
  constructor(
    readonly dataDir: string,
    private readonly approve?: (knowledge: Knowledge) => void,
  ) {
    this.#fingerprint = fingerprint(dataDir);
    this.current = this.#load();
  }

  #load(): Knowledge {
    const knowledge = loadKnowledge(this.dataDir);
    this.approve?.(knowledge);
    return knowledge;
  }

  /** Whether the folder had changed. It is polled, because file events miss network drives and container mounts. */
  refresh(): boolean {
    const latest = fingerprint(this.dataDir);
    if (latest === this.#fingerprint) return false;
    this.#fingerprint = latest;
    try {
      this.current = this.#load();
      this.problem = undefined;
    } catch (error) {
      this.problem = (error as Error).message;
    }
    return true;
  }
}
