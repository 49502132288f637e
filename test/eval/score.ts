import { readFileSync } from 'node:fs';
import { type Answer, ask } from '../../bot/index.js';

/** `want` has one label for each question in the message; `a|b` accepts either. */
export function readSet(name: string): { ask: string; want: string[] }[] {
  const lines = readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

/** Suggestions and a question back are neither answered nor wrong. */
export function grade({ kind, topics = [] }: Answer, want: string[]) {
  const isUnsure = kind === 'suggest' || kind === 'clarify';
  const got = kind === 'faq' ? topics : [kind, ...(isUnsure ? [] : topics)];
  // The part of a message that is outside the subsidy needs no topic, and turning the rest away is wrong.
  const needed = want.filter((label) => want.length === 1 || label !== 'out-of-scope').map((label) => label.split('|'));
  const met = needed.filter((labels) => got.some((id) => labels.includes(id)));
  return {
    got,
    answered: met.length > 0,
    complete: met.length === needed.length,
    first: needed.flat().includes(got[0] ?? ''),
    wrong: met.length === 0 && !isUnsure,
    paired: want.length === 1 && got.length > 1,
  };
}

export function scoreSet(name: string, answer = (question: string) => ask(question, { today: '2026-12-20' })) {
  const results = readSet(name).map((item) => ({ ...item, ...grade(answer(item.ask), item.want) }));
  const share = (mark: 'answered' | 'complete' | 'first' | 'wrong' | 'paired') =>
    results.filter((result) => result[mark]).length / results.length;
  const emergencies = results.filter(({ want }) => want.includes('emergency'));
  return {
    results,
    answered: share('answered'),
    complete: share('complete'),
    first: share('first'),
    wrong: share('wrong'),
    paired: share('paired'),
    emergencies: emergencies.length,
    caught: emergencies.filter(({ answered }) => answered).length,
  };
}

const percent = (share: number) => `${(share * 100).toFixed(1)}%`;

export const FAQ_SETS = ['tuning', 'tuning-short', 'held-out'];

export function printFaqReport(name: string, { misses = false } = {}) {
  const { results, answered, complete, first, wrong, paired, emergencies, caught } = scoreSet(name);
  console.log(`${name}: ${results.length} questions`);
  console.log(`  answered ${percent(answered)}, first ${percent(first)}, confidently wrong ${percent(wrong)}`);
  console.log(`  every part answered ${percent(complete)}, two topics for one question ${percent(paired)}`);
  console.log(`  emergencies caught: ${caught} of ${emergencies}`);
  // Whoever has read the held-out questions can no longer be measured by them.
  if (!misses || name === 'held-out') return;
  for (const { ask, want, got, complete } of results) {
    if (!complete) console.log(`  ${ask} [${want.join(' + ')} → ${got.join(' ')}]`);
  }
}
