import { readFileSync } from 'node:fs';
import { type Answer, ask } from '../../bot/index.js';
import { phrasingsById } from '../../bot/understand/choose/bundled-matcher.js';
import { bundledKnowledge } from '../../knowledge/knowledge.js';
import { linesOf } from '../../knowledge/schema/answer.js';
import { fold } from '../../knowledge/search/words.js';

// These sets are labelled by topic, not by answer, so they only guard against regressions.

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

type Graded = ReturnType<typeof grade> & { ask: string; want: string[] };

function tally(results: Graded[]) {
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

export function scoreSet(name: string, answer = (question: string) => ask(question, { today: '2026-12-20' })) {
  return tally(readSet(name).map((item) => ({ ...item, ...grade(answer(item.ask), item.want) })));
}

const percent = (share: number) => `${(share * 100).toFixed(1)}%`;

function pairsIn(text: string): Set<string> {
  const letters = fold(text).replace(/[^\p{L}\d]/gu, '');
  return new Set(Array.from({ length: Math.max(1, letters.length - 1) }, (_, at) => letters.slice(at, at + 2)));
}

/** Whether a question shares half of its character pairs (by Dice's measure) with a phrasing or a tuning question. */
function familiarity(): (question: string) => boolean {
  const phrasings = [...phrasingsById(bundledKnowledge()).values()].flatMap(linesOf);
  const seen = [...phrasings, ...readSet('tuning').map(({ ask }) => ask)];
  const known = seen.map(pairsIn);
  return (question) => {
    const pairs = [...pairsIn(question)];
    return known.some((other) => 4 * pairs.filter((pair) => other.has(pair)).length >= pairs.length + other.size);
  };
}

export const FAQ_SETS = ['tuning', 'tuning-short', 'held-out'];

function printTally(title: string, scored: ReturnType<typeof tally>) {
  const { results, answered, complete, first, wrong, paired, emergencies, caught } = scored;
  console.log(`${title}: ${results.length} questions`);
  console.log(`  answered ${percent(answered)}, first ${percent(first)}, confidently wrong ${percent(wrong)}`);
  console.log(`  every part answered ${percent(complete)}, two topics for one question ${percent(paired)}`);
  console.log(`  emergencies caught: ${caught} of ${emergencies}`);
}

/** The held-out questions are never listed: whoever has read them can no longer be measured by them. */
export function printFaqReport(name: string, { misses = false } = {}) {
  const scored = scoreSet(name);
  printTally(name, scored);
  if (name === 'held-out') {
    const isFamiliar = familiarity();
    printTally(`${name}, unlike anything seen`, tally(scored.results.filter(({ ask }) => !isFamiliar(ask))));
  } else if (misses) {
    for (const { ask, want, got } of scored.results.filter(({ complete }) => !complete)) {
      console.log(`  ${ask} [${want.join(' + ')} → ${got.join(' ')}]`);
    }
  }
}
