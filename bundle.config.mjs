// The command is bundled because loading its several hundred modules one by one would double its start-up.
import { build } from 'esbuild';

await build({
  entryPoints: ['dist/bot/cli/main.js'],
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  external: ['@slack/bolt', 'pdfjs-dist', 'write-file-atomic'],
  // For the CommonJS packages inside.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});
