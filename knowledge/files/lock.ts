import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

/** A save takes about a second. Age decides where the holder cannot be asked after, as on another machine. */
const STALE_MS = 30_000;

const LOCK = /^\.lock(?:-(?<pid>\d+)-(?<host>.*))?$/;

export class Busy extends Error {}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Each writer leaves a file that names its process, then gives way to any other that is alive. Throws Busy. */
export function whileLocked<Result>(dir: string, work: () => Result): Result {
  const here = encodeURIComponent(hostname());
  const own = `.lock-${process.pid}-${here}`;
  mkdirSync(dir, { recursive: true });
  writeFileSync(join(dir, own), '');
  try {
    for (const name of readdirSync(dir).filter((name) => name !== own && LOCK.test(name))) {
      const { pid, host } = LOCK.exec(name)?.groups ?? {};
      const age = Date.now() - (statSync(join(dir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (age < STALE_MS && !(host === here && hasEnded(Number(pid)))) throw new Busy();
      rmSync(join(dir, name), { force: true });
    }
    return work();
  } finally {
    rmSync(join(dir, own), { force: true });
  }
}
