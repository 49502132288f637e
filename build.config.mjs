import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';

const run = (command) => execSync(command, { stdio: 'inherit' });

// For a global install from a git URL, npm runs this before it has installed anything here.
if (!existsSync('node_modules/esbuild')) run('npm ci --global=false --prefix=. --include=dev --ignore-scripts');

/** Training is most of a build, so its result is kept while the data and the code that reads them are unchanged. */
function fingerprint() {
  const hash = createHash('sha256').update(process.version);
  for (const folder of ['knowledge', 'bot/understand/scan', 'bot/understand/choose']) {
    const files = readdirSync(folder, { recursive: true }).filter((name) => /\.(?:ts|yaml)$/.test(name));
    for (const name of files.sort()) hash.update(readFileSync(`${folder}/${name}`));
  }
  return `node_modules/.cache/nebiki/${hash.digest('hex')}`;
}

rmSync('dist', { recursive: true, force: true });
run('node node_modules/typescript/bin/tsc');
const kept = fingerprint();
if (existsSync(kept)) cpSync(kept, 'dist/precomputed', { recursive: true });
else {
  run('node dist/bot/precompute.js');
  rmSync(dirname(kept), { recursive: true, force: true });
  cpSync('dist/precomputed', kept, { recursive: true });
}

// The command is bundled, Bolt and all, because loading several hundred modules one by one is slow.
const { build } = await import('esbuild');
await build({
  entryPoints: ['dist/bot/cli/main.js', 'dist/bot/desk/workers/worker.js', 'bot/desk/workers/watchdog.js'],
  entryNames: '[name]',
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  // Less to parse at start-up. Names and short lines are kept, for the stack in a log.
  minifyWhitespace: true,
  lineLimit: 160,
  // Bolt loads Express only for a receiver that we do not use.
  alias: { express: 'data:text/javascript,export default {}; export const Router = undefined' },
  external: ['libsql', 'pdfjs-dist', 'exceljs', 'workerpool'],
  // For the CommonJS packages inside.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});
