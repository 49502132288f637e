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

const thisHost = (): string => encodeURIComponent(hostname());

function isHeld(dir: string, lock: string): boolean {
  const { pid, host } = LOCK.exec(lock)?.groups ?? {};
  const age = Date.now() - (statSync(join(dir, lock), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  return age < STALE_MS && !(host === thisHost() && hasEnded(Number(pid)));
}

const locksIn = (dir: string): string[] => readdirSync(dir).filter((name) => LOCK.test(name));

export const isLocked = (dir: string): boolean => locksIn(dir).some((lock) => isHeld(dir, lock));

/** Each writer leaves a file that names its process, then gives way to any other that is alive. Throws Busy. */
export function whileLocked<Result>(dir: string, work: () => Result): Result {
  const own = `.lock-${process.pid}-${thisHost()}`;
  mkdirSync(dir, { recursive: true });
  writeFileSync(join(dir, own), '');
  try {
    for (const name of locksIn(dir).filter((name) => name !== own)) {
      if (isHeld(dir, name)) throw new Busy();
      rmSync(join(dir, name), { force: true });
    }
    return work();
  } finally {
    rmSync(join(dir, own), { force: true });
  }
}
