import { parseArgs } from 'node:util';
import { scoreSet } from './score.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { misses: { type: 'boolean' } } });
const percent = (share: number) => `${(share * 100).toFixed(1)}%`;

for (const name of positionals.length > 0 ? positionals : ['tuning', 'tuning-short', 'held-out']) {
  const { results, right, unsure, wrong, emergencies, caught } = scoreSet(name);
  console.log(`${name}: ${results.length} questions`);
  console.log(`  right ${percent(right)}, unsure ${percent(unsure)}, wrong ${percent(wrong)}`);
  console.log(`  emergencies caught: ${caught} of ${emergencies}`);

  const confusions = new Map<string, number>();
  for (const { want, got } of results.filter(({ grade }) => grade === 'wrong')) {
    const pair = `${want.join(' + ')} → ${got.join(' + ')}`;
    confusions.set(pair, (confusions.get(pair) ?? 0) + 1);
  }
  for (const [pair, count] of [...confusions].sort((one, other) => other[1] - one[1])) {
    console.log(`  ${count} × ${pair}`);
  }

  // Whoever has read the held-out questions can no longer be measured by them.
  if (!values.misses || name === 'held-out') continue;
  for (const { grade, ask, want, got } of results) {
    if (grade !== 'right') console.log(`  ${grade} ${ask} [${want.join(' + ')} → ${got.join(' ')}]`);
  }
}
