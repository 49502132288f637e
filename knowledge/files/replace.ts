import { chmodSync, chownSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Writes a file whole or not at all, keeping its mode, its owner and any link to it. The draft's name is fixed,
 * so that one left by a killed process is used up by the next write.
 */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const held = statSync(path, { throwIfNoEntry: false });
  const file = held ? realpathSync(path) : path;
  const draft = join(dirname(file), `.${basename(file)}.draft`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content, { flush: true });
    if (held) chmodSync(draft, held.mode);
    if (held && process.getuid?.() === 0) chownSync(draft, held.uid, held.gid);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
