import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { relative } from 'node:path';
import { vi } from 'vitest';
import { contentsOf } from './folders.js';

/** Past the largest that any system gives out. */
const DEAD_PID = 2 ** 22 + 1;

/**
 * Runs `work` once, and gives the folder as a kill would have left it at each step: before each change to the disk, and
 * halfway through each write. Any lock in it is that of a process which has ended.
 */
export function leftByEachKill(dir: string, work: () => void) {
  const left: Record<string, string>[] = [];
  const kill = (torn = {}) => {
    const files = Object.entries({ ...contentsOf(dir), ...torn });
    left.push(
      Object.fromEntries(files.map(([path, text]) => [path.replace(/^\.lock-\d+/, `.lock-${DEAD_PID}`), text])),
    );
  };
  const spies = (['writeFileSync', 'appendFileSync', 'renameSync', 'rmSync'] as const).map((name) => {
    const real = fs[name] as (...args: unknown[]) => void;
    return vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
      const [path = '', content = ''] = args.map(String);
      if (name !== 'rmSync' || fs.existsSync(path)) kill();
      if (name === 'writeFileSync') kill({ [relative(dir, path)]: content.slice(0, content.length / 2) });
      real(...args);
    });
  });
  syncBuiltinESMExports();
  try {
    work();
  } finally {
    for (const spy of spies) spy.mockRestore();
    syncBuiltinESMExports();
  }
  return left;
}
