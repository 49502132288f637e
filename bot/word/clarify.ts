import { Decimal } from 'decimal.js';
import type { ClarifyAnswer } from '../answer/calculate.js';
import type { Item } from '../question.js';
import type { Situation } from '../situation.js';
import { valuesIn } from './notes.js';
import { type Choice, headline, note, type Part, text } from './reply.js';
import { WORDING, type Wording } from './wording.js';

export function wordClarify({ question, missing: [asked] }: ClarifyAnswer, situation: Situation): Part[] {
  const { general } = WORDING[question.lang];
  const known = valuesIn(question, ['supplier', 'energy', 'month', 'usage', 'billed'], situation);
  const triedTheBill = asked === 'usage' && question.items.some(({ billed }) => billed);
  return [
    ...headline(general.ask[asked]),
    ...text(triedTheBill && general.usageNotFound, general.askHint[asked]),
    ...note(known && general.understood(known)),
  ];
}

function labelOf({ month, energy = 'gas', usage }: Item, { terms, general }: Wording): string {
  if (month) return terms.shortMonth(month);
  return usage ? general.standardHome(terms.usage(new Decimal(usage), energy)) : terms.energy(energy);
}

export function optionChoices({ options }: ClarifyAnswer): Choice[] {
  return options.map(({ value, question }) => ({ label: labelOf(value, WORDING[question.lang]), question }));
}
