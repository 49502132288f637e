// Preloaded into a program: kills it, with no chance to tidy up, just before its KILL_AT-th change to the disk.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

let left = Number(process.env.KILL_AT);
const step = () => --left === 0 && process.kill(process.pid, 'SIGKILL');

for (const name of ['writeFileSync', 'appendFileSync', 'renameSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (path, content, ...rest) => {
    if (name === 'rmSync' && !fs.existsSync(path)) return real(path, content);
    step();
    if (name === 'writeFileSync') {
      // A write can also be cut short.
      if (left === 1) real(path, content.slice(0, content.length / 2));
      step();
    }
    return real(path, content, ...rest);
  };
}
syncBuiltinESMExports();
