import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { answerSheet, SLACK_SHEET } from '../../bot/desk/sheet.js';
import { readTables } from '../../bot/sheet/table/read.js';
import { writeTables } from '../../bot/sheet/table/write.js';
import { addMonths } from '../../core/month.js';
import manifest from '../../package.json' with { type: 'json' };
import { situation } from '../support/talk.js';

const BIN = join(import.meta.dirname, '../..', manifest.bin.nebiki);
const REPORT_USAGE = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Twenty months a site. Half of the rows have a bill, which nearly always differs: the slowest verdict. */
function sites(count: number) {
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
  const start = performance.now();
  const { output, status } = spawnSync(process.execPath, ['--import', REPORT_USAGE, BIN, 'sheet', ...args], {
    cwd: dir,
    env: { NEBIKI_DATA_DIR: dir, NEBIKI_TODAY: situation.today },
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(output[3]));
  const [wall, cpu] = [(performance.now() - start) / 1e3, (userCPUTime + systemCPUTime) / 1e6];
  return `${wall.toFixed(1)} s, CPU ${cpu.toFixed(1)} s, ${(maxRSS / 1024).toFixed(0)} MB, exit ${status}`;
}

async function inSlack(bytes: Uint8Array) {
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  const start = performance.now();
  stalls.enable();
  const { status } = await answerSheet(await readTables(bytes, SLACK_SHEET.mostRows), situation, SLACK_SHEET);
  await new Promise((resolve) => setTimeout(resolve, 2));
  stalls.disable();
  return `${status} in ${((performance.now() - start) / 1e3).toFixed(1)} s, longest stall ${(stalls.max / 1e6).toFixed(0)} ms`;
}

/** `dir` is an empty scratch folder. */
export async function sheets(dir: string) {
  for (const format of ['csv', 'xlsx'] as const) {
    const bytes = await writeTables(format, sites(SLACK_SHEET.mostRows));
    console.log(`Sheet for Slack, ${SLACK_SHEET.mostRows} rows of ${format}: ${await inSlack(bytes)}`);
  }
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
