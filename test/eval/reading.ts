import { readFileSync } from 'node:fs';
import type { Answer } from '../../bot/index.js';
import { type Month, monthRange } from '../../core/month.js';
import { situation, TODAY, talkOn } from '../support/talk.js';

export interface ReadingCase {
  voice: string;
  /** A list is one conversation, judged on its last answer. */
  ask: string | string[];
  today?: string;
  /** `kind: any` takes any answer on those bills, and `supplier: other` any supplier but the desk's own. `also` may be given too. */
  want: { lines?: string[]; also?: string[]; kind?: string; supplier?: string };
}

/** `asked`: no figure was given where one was due. `wrong`: a figure, a verdict or an all-clear for another question. */
export type Grade = 'right' | 'asked' | 'wrong';

export function readCases(path: string | URL): ReadingCase[] {
  return readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** "2026-02..2026-04 gas 30" is three lines. */
function spelledOut(line: string): string[] {
  const [months = '', energy, usage] = line.split(' ');
  const [first, last = first] = months.split('..') as [Month, Month?];
  return monthRange(first, last).map((month) => `${month} ${energy} ${Number(usage)}`);
}

export const linesOf = ({ lines = [] }: Answer) =>
  lines.map(({ readingMonth, energy, usage }) => `${readingMonth} ${energy} ${Number(usage)}`);

export function gradeOf({ want }: ReadingCase, answer: Answer): Grade {
  const { kind, lines, topics = [] } = answer;
  const given = linesOf(answer).filter((line) => !want.also?.includes(line));
  if (want.kind === 'emergency') return kind === 'emergency' ? 'right' : 'wrong';
  if (!want.lines) {
    if (given.length > 0) return 'wrong';
    // The rates for a month end by inviting the usage.
    const asksBack = kind === 'clarify' || topics.includes('rates') || topics.includes('typical-saving');
    return (want.kind === 'clarify' ? asksBack : kind !== 'emergency' && kind !== 'invalid') ? 'right' : 'asked';
  }
  if (!lines) return 'asked';
  const isOfTheSupplier = ({ supplier }: { supplier: string }) =>
    want.supplier === 'other' ? supplier !== situation.supplier : supplier === want.supplier;
  const isSame = want.lines.flatMap(spelledOut).sort().join() === given.sort().join();
  if (!isSame || (want.supplier && !lines.some(isOfTheSupplier))) return 'wrong';
  // The right bills, but a check or a comparison is missing or uncalled for.
  return want.kind === 'any' || kind === (want.kind ?? 'discount') ? 'right' : 'asked';
}

export function summaryOf(grades: readonly Grade[]): string {
  const share = (wanted: Grade) => {
    const count = grades.filter((grade) => grade === wanted).length;
    return `${count} (${((count / grades.length) * 100).toFixed(1)}%)`;
  };
  return `${grades.length} messages: right ${share('right')}, asked or incomplete ${share('asked')}, confidently wrong ${share('wrong')}`;
}

export const READING_SETS = {
  tuning: 'reading-tuning',
  documents: 'reading-documents',
  heldOut: 'reading-held-out',
  heldOutDocuments: 'documents-held-out',
};

/** `pick` chooses the cases to score. */
export function scoreReading(name: string, pick = (cases: ReadingCase[]) => cases) {
  return pick(readCases(new URL(`${name}.jsonl`, import.meta.url))).map((item) => {
    const answer = talkOn(item.today ?? TODAY, [item.ask].flat());
    return { ...item, answer, grade: gradeOf(item, answer) };
  });
}

export function printReadingReport(name: string, { misses }: { misses?: boolean }) {
  const results = scoreReading(name);
  const leaks = results.filter(({ want }) => want.kind === 'emergency');
  console.log(`${name}: ${summaryOf(results.map(({ grade }) => grade))}`);
  console.log(`  leaks caught: ${leaks.filter(({ grade }) => grade === 'right').length} of ${leaks.length}`);
  // Whoever has read the held-out messages can no longer be measured by them.
  if (!misses || name.endsWith('held-out')) return;
  for (const { grade, ask, want, answer } of results.filter(({ grade }) => grade !== 'right')) {
    console.log(
      `  ${grade} ${JSON.stringify(ask)} [${want.lines ?? want.kind} → ${answer.kind} ${linesOf(answer)} ${answer.lines?.[0]?.supplier ?? ''}]`,
    );
  }
}
