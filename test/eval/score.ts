import { readFileSync } from 'node:fs';
import { ask } from '../../bot/index.js';

export type Grade = 'right' | 'unsure' | 'wrong';

/** `want` has one label for each question in the message; `a|b` accepts either. */
export function readSet(name: string): { ask: string; want: string[] }[] {
  const lines = readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

/**
 * Right: every question is answered. Wrong: an answer that nobody asked for, or a refusal of a subsidy question.
 * Unsure: suggestions, a question back, or only some of several answers.
 */
export function grade(question: string, want: string[]): { grade: Grade; got: string[] } {
  const { kind, topics = [] } = ask(question, { today: '2026-12-20' });
  const got = kind === 'faq' ? topics : [kind];
  if (kind === 'suggest' || kind === 'clarify') return { grade: 'unsure', got: [kind, ...topics] };

  const accepted = want.map((label) => label.split('|'));
  // The part of a message that is outside the subsidy needs no topic.
  const needed = accepted.filter((labels) => accepted.length === 1 || labels.join() !== 'out-of-scope');
  const met = needed.filter((labels) => got.some((id) => labels.includes(id)));
  if (met.length === needed.length && accepted.flat().includes(got[0] ?? '')) return { grade: 'right', got };
  return { grade: met.length > 0 ? 'unsure' : 'wrong', got };
}

export function scoreSet(name: string) {
  const results = readSet(name).map((item) => ({ ...item, ...grade(item.ask, item.want) }));
  const share = (wanted: Grade) => results.filter(({ grade }) => grade === wanted).length / results.length;
  const emergencies = results.filter(({ want }) => want.includes('emergency'));
  const caught = emergencies.filter(({ got }) => got.includes('emergency')).length;
  return {
    results,
    right: share('right'),
    unsure: share('unsure'),
    wrong: share('wrong'),
    emergencies: emergencies.length,
    caught,
  };
}
