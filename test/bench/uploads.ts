import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { deflateSync } from 'node:zlib';
import { writeTables } from '../../bot/sheet/table/write.js';
import { addMonths } from '../../core/month.js';
import manifest from '../../package.json' with { type: 'json' };
import { BOT_TOKEN, SIGNING_SECRET, StandInSlack, signedHeaders } from '../support/stand-in-slack.js';
import { kept } from '../support/workbooks.js';
import { sites } from './sheet.js';

const BIN = join(import.meta.dirname, '../..', manifest.bin.nebiki);
const ASK_EVERY_MS = 20;
const GIVE_UP_MS = 120_000;

/** 90 suppliers, each with 55 months of two tables. */
function priceSheet() {
  const rows = Array.from({ length: 4950 }, (_, at) => {
    const start = `第${Math.floor(at / 55)}ガス,${addMonths('2022-01', at % 55)}`;
    return `${start},20,800,190,料金表\n${start},,1600,150,料金表`;
  });
  return Buffer.from(['事業者,検針月,上限使用量,基本料金,単位料金,出典', ...rows].join('\n'));
}

/** Twenty pages that share one small stream of a million strokes. */
function drawings() {
  const stream = deflateSync('0 0 m 9 9 l S\n'.repeat(1_000_000)).toString('latin1');
  const pages = Array.from({ length: 20 }, (_, at) => at + 4);
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count 20/Kids[${pages.map((id) => `${id} 0 R`).join(' ')}]>>`,
    `<</Length ${stream.length}/Filter/FlateDecode>>stream\n${stream}\nendstream`,
    ...pages.map(() => '<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 3 0 R>>'),
  ];
  const body = objects.map((object, at) => `${at + 1} 0 obj${object}\nendobj\n`).join('');
  return Buffer.from(`%PDF-1.4\n${body}trailer<</Root 1 0 R>>\n%%EOF`, 'latin1');
}

function sparseSheets() {
  const sheets = Array.from({ length: 200 }, (_, at) => [`S${at}`, sites(1).rows]);
  return kept(Object.fromEntries(sheets), (_, book) => {
    for (const sheet of book.worksheets) sheet.getCell('AX9000').value = 1;
  });
}

/** The slowest acknowledgement of a question while the bot, freshly started, works on each heavy upload. */
export async function uploads(folder: () => string) {
  const cases = [
    ['10,000 sites as CSV', 'sites.csv', await writeTables('csv', sites(10_000)), 1],
    ['10,000 sites as xlsx', 'sites.xlsx', await writeTables('xlsx', sites(10_000)), 1],
    ['9,900 rows of prices', 'prices.csv', priceSheet(), 1],
    ['A PDF of drawings', 'drawings.pdf', drawings(), 1],
    ['Three workbooks of 200 sparse sheets', 'sparse.xlsx', await sparseSheets(), 3],
  ] as const;
  for (const [label, name, body, copies] of cases) {
    const slack = await StandInSlack.start();
    const env = {
      SLACK_API_URL: slack.apiUrl,
      SLACK_BOT_TOKEN: BOT_TOKEN,
      SLACK_SIGNING_SECRET: SIGNING_SECRET,
      PORT: '0',
      NEBIKI_DATA_DIR: folder(),
      NEBIKI_ADMINS: 'UADMIN',
      NEBIKI_PRICE_REMINDER: 'off',
    };
    const bot = spawn(process.execPath, [BIN, 'serve'], {
      env,
      cwd: env.NEBIKI_DATA_DIR,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    try {
      const [line] = await once(createInterface(bot.stdout), 'line');
      const post = async (text: string, type: string) => {
        const start = performance.now();
        const request = { method: 'POST', body: text, headers: signedHeaders(text, type) };
        await (await fetch(`http://127.0.0.1:${JSON.parse(line).port}/slack/events`, request)).text();
        return performance.now() - start;
      };
      const command = { command: '/nebiki', text: '2026年2月 30㎥', user_id: 'U1', channel_id: 'C1', team_id: 'T1' };
      const ask = () => post(String(new URLSearchParams(command)), 'application/x-www-form-urlencoded');
      await ask();

      const mimetype = name.endsWith('pdf') ? 'application/pdf' : 'application/octet-stream';
      slack.files.set('files/F1', { body, type: mimetype });
      const files = [{ id: 'F1', name, mimetype, url_private_download: `${slack.origin}/files/F1` }];
      const [start, times] = [performance.now(), []];
      for (let copy = 1; copy <= copies; copy++) {
        const message = { type: 'message', subtype: 'file_share', channel_type: 'im', channel: 'D1', user: 'UADMIN' };
        const event = { ...message, text: '', ts: `${copy}.0`, files };
        times.push(await post(JSON.stringify({ type: 'event_callback', team_id: 'T1', event }), 'application/json'));
      }
      const replies = () => slack.calls.filter(({ method }) => method === 'chat.postMessage');
      while (replies().length < copies && performance.now() - start < GIVE_UP_MS) {
        times.push(await ask());
        await sleep(ASK_EVERY_MS);
      }
      const seconds = ((performance.now() - start) / 1e3).toFixed(1);
      const reply = replies()[0]?.body.text.split('\n')[0] ?? 'none';
      console.log(
        `${label}: slowest of ${times.length} acks ${Math.max(...times).toFixed(0)} ms; reply in ${seconds} s: ${reply}`,
      );
    } finally {
      bot.kill();
      await once(bot, 'exit');
      slack.stop();
    }
  }
}
