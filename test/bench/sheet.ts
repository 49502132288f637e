import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeTables } from '../../bot/sheet/table/write.js';
import { addMonths } from '../../core/month.js';
import manifest from '../../package.json' with { type: 'json' };
import { situation } from '../support/talk.js';

const BIN = join(import.meta.dirname, '../..', manifest.bin.nebiki);
/** The worker inherits it, and is the first to exit. */
const REPORT_USAGE = `import { appendFileSync } from 'node:fs';
  process.on('exit', () => appendFileSync('usage.jsonl', JSON.stringify(process.resourceUsage()) + '\\n'));`;

/** Twenty months a site. Half of the rows have a bill, which nearly always differs: the slowest verdict. */
export function sites(count: number) {
  const rows = Array.from({ length: count }, (_, at) => [
    `第${Math.floor(at / 20)}店`,
    addMonths('2025-08', at % 20),
    ['ガス', '低圧', 'ガス', '高圧', 'ガス', '低圧', 'ガス'][at % 7],
    String((at * 7919) % 4999),
    at % 2 ? String(1000 + ((at * 104_729) % 90_001)) : '',
  ]);
  return { name: 'sites', rows: [['使用量一覧'], ['店舗', '検針月', '種別', '使用量', '請求額'], ...rows] };
}

function command(dir: string, args: string[]) {
  writeFileSync(join(dir, 'usage.mjs'), REPORT_USAGE);
  writeFileSync(join(dir, 'usage.jsonl'), '');
  const start = performance.now();
  const { status } = spawnSync(process.execPath, [BIN, 'sheet', ...args], {
    cwd: dir,
    env: { NEBIKI_DATA_DIR: dir, NEBIKI_TODAY: situation.today, NODE_OPTIONS: '--import ./usage.mjs' },
    stdio: 'ignore',
  });
  const wall = (performance.now() - start) / 1e3;
  const [worker] = readFileSync(join(dir, 'usage.jsonl'), 'utf8').split('\n');
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(worker);
  const cpu = (userCPUTime + systemCPUTime) / 1e6;
  return `${wall.toFixed(1)} s; worker CPU ${cpu.toFixed(1)} s, ${(maxRSS / 1024).toFixed(0)} MB; exit ${status}`;
}

/** `dir` is an empty scratch folder. */
export async function sheets(dir: string) {
  for (const [rows, format, ...args] of [
    [25_000, 'csv'],
    [50_000, 'csv'],
    [100_000, 'csv'],
    [100_000, 'csv', '--json'],
    [100_000, 'csv', '--out', 'out.csv'],
    [100_000, 'csv', '--out', 'out.xlsx'],
    [100_000, 'xlsx'],
    [300_000, 'csv'],
    [300_000, 'xlsx'],
  ] as const) {
    writeFileSync(join(dir, `in.${format}`), await writeTables(format, sites(rows)));
    console.log(`Sheet, ${[rows, 'rows of', format, ...args].join(' ')}: ${command(dir, [`in.${format}`, ...args])}`);
  }
}
