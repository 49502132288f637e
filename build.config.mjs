import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

// For a global install from a git URL, npm runs this before it has installed anything here.
if (!existsSync('node_modules/esbuild')) run('npm ci --global=false --prefix=. --include=dev --ignore-scripts');

rmSync('dist', { recursive: true, force: true });
run('node node_modules/typescript/bin/tsc');
run('node dist/bot/precompute.js');

// The command is bundled, Bolt and all, because loading several hundred modules one by one is slow.
const { build } = await import('esbuild');
await build({
  entryPoints: ['dist/bot/cli/main.js'],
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
  external: ['libsql', 'pdfjs-dist'],
  // For the CommonJS packages inside.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});
