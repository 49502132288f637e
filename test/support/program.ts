import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { folderWith } from './folders.js';

export const BIN = join(import.meta.dirname, '../..', manifest.bin.nebiki);

/** The built command, in a folder and an environment of its own. Nothing listens at its default Slack. */
export function launch(args: string[], env: Record<string, string> = {}, cwd = folderWith()) {
  const safe = {
    SLACK_API_URL: 'http://127.0.0.1:1/api/',
    NEBIKI_DATA_DIR: join(cwd, 'data'),
    NEBIKI_TODAY: '2026-12-20',
  };
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: { ...safe, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (chunk) => (output[stream] += chunk));
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export function run(args: string[], { input = '', env = {}, cwd = folderWith() } = {}) {
  const { child, ended } = launch(args, env, cwd);
  child.stdin.on('error', () => {}).end(input);
  return ended;
}
