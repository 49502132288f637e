import { parseArgs } from 'node:util';
import { printCrossValidation } from './cross-validate.js';
import { printReadingReport, READING_SETS } from './reading.js';
import { FAQ_SETS, printFaqReport } from './score.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { misses: { type: 'boolean' } } });
const readingSets = Object.values(READING_SETS);

for (const name of positionals.length > 0 ? positionals : [...readingSets, ...FAQ_SETS]) {
  if (name === 'cross-validation') printCrossValidation();
  else (readingSets.includes(name) ? printReadingReport : printFaqReport)(name, values);
}
