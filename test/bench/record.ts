// The record with a million entries. Run it with `npx tsx test/bench/record.ts [entries]`.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { answerIdsOf } from '../../bot/desk/answer-ids.js';
import { Desk } from '../../bot/desk/desk.js';
import { masked, maskedLines } from '../../bot/desk/mask.js';
import { todayInTokyo } from '../../bot/situation.js';
import { messageOf } from '../../bot/slack/blocks.js';
import { homeScreen, homeView } from '../../bot/slack/listeners/home.js';
import { keep, reportPanels, searchScreen } from '../../bot/slack/record.js';
import { answerScreen } from '../../bot/slack/screen.js';
import { insertEntry } from '../../bot/store/exchanges.js';
import { plainText } from '../../bot/word/plain-text.js';
import { question } from './questions.js';

const ENTRIES = Number(process.argv[2] ?? 1_000_000);
const DAY_MS = 86_400_000;
const BATCH = 10_000;

const dataDir = mkdtempSync(join(tmpdir(), 'nebiki-bench-'));
process.once('exit', () => rmSync(dataDir, { recursive: true }));
const desk = new Desk({ supplier: 'osaka-gas', dataDir, today: '2026-12-20', logsQuestions: true }, console.error);

const median = (times: number[]) => times.toSorted((one, other) => one - other)[times.length >> 1] as number;

/** From the text to Slack's blocks. Recorded and unrecorded answers take turns, so that both meet the same load. */
function answerTimes() {
  const times = { recorded: [] as number[], unrecorded: [] as number[], written: [] as number[] };
  for (let index = 0; index < 4000; index++) {
    const typed = question(index);
    for (const isRecorded of index & 2 ? [true, false] : [false, true]) {
      const start = performance.now();
      const screen = answerScreen(desk.ask(typed), { typed, isPrivate: true });
      if (isRecorded) keep({ clerk: 'U0' }, typed, screen, desk);
      messageOf(screen, 'classic');
      times[isRecorded ? 'recorded' : 'unrecorded'].push(performance.now() - start);
    }
    if (index % 20 < 19) continue;
    const start = performance.now();
    desk.store.flush();
    times.written.push((performance.now() - start) / 20);
  }
  const [recorded, unrecorded, written] = Object.values(times).map((each) => median(each).toFixed(3));
  return `${recorded} ms recorded, ${unrecorded} ms not; its share of the later batch is ${written} ms`;
}

/** Real replies, from 200 clerks over 89 days. One question in ten is unanswered, and no two of those are the same. */
function fill() {
  const samples = Array.from({ length: 2000 }, (_, index) => {
    const { answer, reply } = desk.ask(question(index));
    const answers = answerIdsOf(answer).join(' ');
    return { kind: answer.kind, answers, question: masked(question(index)), reply: maskedLines(plainText(reply)) };
  });
  const start = Date.now() - 89 * DAY_MS;
  for (let from = 0; from < ENTRIES; from += BATCH) {
    desk.store.writeNow((connection) => {
      for (let index = from; index < Math.min(from + BATCH, ENTRIES); index++) {
        const sample = samples[index % samples.length] as (typeof samples)[number];
        const at = Math.round(start + (index / ENTRIES) * 89 * DAY_MS);
        const miss = index % 10 === 1 && ({ outcome: 'unanswered', question: `${sample.question} ${index}` } as const);
        insertEntry(connection, {
          at,
          clerk: `U${index % 200}`,
          channel: 'C1',
          outcome: 'answered',
          ...sample,
          ...miss,
        });
      }
    });
  }
}

async function slowestOfThree(work: () => unknown) {
  let slowest = 0;
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    await work();
    slowest = Math.max(slowest, performance.now() - start);
  }
  return `${Math.round(slowest)} ms`;
}

fill();
console.log(`${ENTRIES.toLocaleString('en')} entries: ${Math.round(statSync(desk.store.file).size / 1e6)} MB`);
console.log(`An admin's Home: ${await slowestOfThree(() => homeView(homeScreen('ja', true, desk)))}`);
console.log(`The report: ${await slowestOfThree(() => reportPanels('ja', desk, 20))}`);
const day = todayInTokyo(Date.now() - 80 * DAY_MS);
for (const filter of [
  { from: day, to: day },
  { clerk: 'U7' },
  { words: '値引き' },
  { words: '解約' },
  { words: 'の' },
  { words: '302円' },
  { words: '存在しない言葉' },
  { words: '値引き額 Discount' },
  { from: day, to: day, clerk: 'U7', words: 'ガス' },
]) {
  console.log(`Search ${JSON.stringify(filter)}: ${await slowestOfThree(() => searchScreen(filter, 'ja', desk))}`);
}
console.log(`Median answer: ${answerTimes()}`);
desk.store.close();
