import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { StandInSlack } from '../support/stand-in-slack.js';
import { answerTimes, heapOverManyUsers, worstGrowth, writeTenfoldKnowledge } from './in-process.js';
import { measureServer } from './over-http.js';
import { sheets } from './sheet.js';
import { uploads } from './uploads.js';

const TURNS = 5;
const root = mkdtempSync(join(tmpdir(), 'nebiki-bench-'));
const folder = () => mkdtempSync(join(root, 'data-'));
const median = (values: number[]) => values.toSorted((one, other) => one - other)[values.length >> 1] as number;

async function overHttp() {
  const slack = await StandInSlack.start();
  const programs = [
    [join(import.meta.dirname, 'empty-app.mjs')],
    [join(import.meta.dirname, '../..', manifest.bin.nebiki), 'serve'],
  ];
  const runs = programs.map((): Awaited<ReturnType<typeof measureServer>>[] => []);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [index, args] of programs.entries()) runs[index]?.push(await measureServer(args, slack, folder()));
  }
  slack.stop();
  for (const [label, key] of [
    ['Commands a second', 'perSecond'],
    ['Plain sums a second', 'sumsPerSecond'],
    ['Start-up, ms', 'startMs'],
    ['Until the first answer, ms', 'firstAnswerMs'],
    ['Memory after load, MB', 'rssMb'],
  ] as const) {
    const [empty, bot] = runs.map((results) => median(results.map((result) => result[key]))) as [number, number];
    console.log(`${label}: nebiki ${bot.toFixed(0)}, empty app ${empty.toFixed(0)}, ratio ${(bot / empty).toFixed(2)}`);
  }
}

function inProcess() {
  const usual = answerTimes(folder());
  console.log(`One answer, ms: p50 ${usual.p50.toFixed(3)}, p99 ${usual.p99.toFixed(3)}`);
  const dataDir = folder();
  writeTenfoldKnowledge(dataDir);
  const tenfold = answerTimes(dataDir);
  console.log(
    `With ten times the knowledge: p99 ${tenfold.p99.toFixed(3)}, ratio ${(tenfold.p99 / usual.p99).toFixed(2)}`,
  );
}

function limits() {
  console.log(
    `Heap over 200,000 users, MB: ${heapOverManyUsers(folder())
      .map((size) => size.toFixed(1))
      .join(', ')}`,
  );
  for (const { name, pattern, growth, slowestMs } of worstGrowth(folder())) {
    console.log(
      `Eight times the ${name}: at worst ${growth.toFixed(1)} times the time (${JSON.stringify(pattern)}); slowest ${slowestMs.toFixed(1)} ms`,
    );
  }
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
const chosen = process.argv.slice(2);
for (const [name, part] of Object.entries({
  http: overHttp,
  answers: inProcess,
  limits,
  sheets: () => sheets(folder()),
  uploads: () => uploads(folder),
})) {
  if (chosen.length === 0 || chosen.includes(name)) await part();
}
rmSync(root, { recursive: true });
