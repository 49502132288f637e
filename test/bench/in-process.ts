import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { addMonths, type Month, monthRange } from '../../core/month.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';
import { readSet } from '../eval/score.js';
import { question } from './questions.js';

const built = (path: string) => import(new URL(`../../dist/${path}.js`, import.meta.url).href);
const { Desk }: typeof import('../../bot/desk/desk.js') = await built('bot/desk/desk');
const { messageOf }: typeof import('../../bot/slack/blocks.js') = await built('bot/slack/blocks');
const { answerScreen }: typeof import('../../bot/slack/screen.js') = await built('bot/slack/screen');
const { readNotice }: typeof import('../../knowledge/update/notice.js') = await built('knowledge/update/notice');
const { readYaml }: typeof import('../../knowledge/files/yaml.js') = await built('knowledge/files/yaml');

const openDesk = (dataDir: string) =>
  new Desk({ supplier: 'osaka-gas', dataDir, today: '2026-12-20', logsQuestions: true }, console.error);

/** From the text to Slack's blocks. */
export function answerTimes(dataDir: string) {
  const desk = openDesk(dataDir);
  const times = Array.from({ length: 30_000 }, (_, index) => {
    const typed = question(index);
    const start = performance.now();
    messageOf(answerScreen(desk.ask(typed), { typed, isPrivate: true }), 'classic');
    return performance.now() - start;
  });
  const warm = times.slice(10_000).sort((one, other) => one - other);
  return { p50: warm[warm.length / 2] as number, p99: warm[warm.length * 0.99] as number };
}

/** Nine more answers for each bundled one, with twenty phrasings each, and nine more months for each. */
export function writeTenfoldKnowledge(dataDir: string) {
  const write = (path: string, value: object) => {
    mkdirSync(dirname(join(dataDir, path)), { recursive: true });
    writeFileSync(join(dataDir, path), stringify({ format: 1, ...value }, { aliasDuplicateObjects: false }));
  };
  const { faq, suppliers } = loadKnowledge();
  const provenance = { evidence: 'published', sources: [{ publisher: 'bench', title: 'bench' }] };
  const sentences = readSet('tuning').map(({ ask }) => ask);
  for (let index = 0; index < faq.answers.length * 9; index++) {
    const name = String.fromCharCode(0x5000 + index, 0x6000 + index, 0x7000 + index);
    const phrasings = Array.from(
      { length: 20 },
      (_, at) => name + sentences[(index * 31 + at) % sentences.length]?.slice(-8),
    );
    write(`answers/made-up-${index}.yaml`, {
      question: { ja: name },
      say: { ja: name },
      phrasings: phrasings.join('\n'),
    });
  }
  const monthsOf = (first: Month, count: number, entry: object) =>
    Object.fromEntries(monthRange(first, addMonths(first, count - 1)).map((month) => [month, entry]));
  for (const [id, { gasMonths }] of suppliers) {
    const tariff = { tables: [{ name: 'A', basicCharge: 0, baseUnitPrice: 100 }], ...provenance };
    const month = { billed: 0, standard: { usage: 30, bill: 3000 }, ...provenance };
    write(`suppliers/${id}.yaml`, {
      gasTariffs: { '2030-01': tariff },
      gasMonths: monthsOf('2030-01', gasMonths.size * 9, month),
    });
  }
  for (let index = 0; index < 105; index++) {
    const rates = monthsOf(addMonths('2030-02', index * 6), 3, { gas: 1, 'low-voltage': 1, 'high-voltage': 1 });
    write(`rounds/made-up-${index}.yaml`, { name: 'bench', ...provenance, rates });
  }
}

/** The heap in MB after each quarter of 200,000 messages, each from a new user and thread. */
export function heapOverManyUsers(dataDir: string) {
  const desk = openDesk(dataDir);
  return [0, 1, 2, 3].map((quarter) => {
    for (let index = quarter * 50_000; index < (quarter + 1) * 50_000; index++) {
      desk.ask(question(index), `U${index} C1 ${index}.0`);
    }
    globalThis.gc?.();
    return process.memoryUsage().heapUsed / 2 ** 20;
  });
}

/** A # becomes a count, so that keys differ. */
const repeated = (pattern: string, size: number) =>
  Array.from({ length: size / pattern.length }, (_, count) =>
    pattern.replace('#', String(count).padStart(5, '0')),
  ).join('');

/** The worst growth in time when a repeated pattern is made eight times longer; 8 is linear, 64 quadratic. */
export function worstGrowth(dataDir: string) {
  const desk = openDesk(dataDir);
  const patterns = [
    '1',
    '1,',
    '1.',
    '1-',
    '9月',
    '1㎥',
    '1円',
    '一',
    '万',
    ' ',
    'a',
    'ガス',
    '2025年',
    '去年',
    '高い',
    '？あ',
    'not ',
    '(',
    '*',
    '<a',
    '[',
    '- ',
    'key#: 1\n',
    'ではなく9月',
    '1 ',
  ];
  const readers: [string, number, (text: string) => unknown][] = [
    ['question', 2000, (text) => desk.understand(text)],
    ['notice', 48_000, (text) => readNotice(`2026年9月ガス料金の原料費調整について 2026年7月30日 ${text}`)],
    ['YAML', 96_000, (text) => readYaml('bench', text)],
  ];
  const fastest = (read: (text: string) => unknown, text: string) => {
    const times = Array.from({ length: 9 }, () => {
      const start = performance.now();
      try {
        read(text);
      } catch {
        // A refusal is as good as a result here.
      }
      return performance.now() - start;
    });
    return Math.min(...times);
  };
  return readers.map(([name, length, read]) => {
    const results = patterns.map((pattern) => {
      const [short, long] = [length / 8, length].map((size) => fastest(read, repeated(pattern, size))) as [
        number,
        number,
      ];
      return { name, pattern, growth: long / short, ms: long };
    });
    return {
      ...results.reduce((worst, one) => (one.growth > worst.growth ? one : worst)),
      slowestMs: Math.max(...results.map(({ ms }) => ms)),
    };
  });
}
