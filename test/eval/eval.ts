import { parseArgs } from 'node:util';
import { printCrossValidation } from './cross-validate.js';
import { JUDGED_SETS, printForAJudge } from './for-a-judge.js';
import { printReadingReport, READING_SETS } from './reading.js';
import { FAQ_SETS, printFaqReport } from './score.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { misses: { type: 'boolean' } } });
const readingSets = Object.values(READING_SETS);

for (const name of positionals.length > 0 ? positionals : [...readingSets, ...FAQ_SETS]) {
  if (name === 'cross-validation') printCrossValidation();
  else if (JUDGED_SETS.includes(name)) printForAJudge(name);
  else (readingSets.includes(name) ? printReadingReport : printFaqReport)(name, values);
}
