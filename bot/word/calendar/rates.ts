import type { Decimal } from 'decimal.js';
import { fuelOf } from '../../../core/energy.js';
import { ZERO } from '../../../core/money.js';
import type { MonthRates } from '../../answer/months.js';
import { readingMonthFor } from '../../question.js';
import type { Said } from '../sentence.js';
import type { Wording } from '../wording.js';
import { byMonth, tableOf } from './by-month.js';
import { dated, type FactOf, rateCell, rateSentence, statusOf } from './status.js';

export function rates(fact: FactOf<'rates'>, wording: Wording): Said[] {
  const { terms, facts } = wording;
  return statusOf(fact, wording, (covered) => {
    const lead = covered.find(({ month }) => readingMonthFor(month) === fact.thisMonth) ?? covered[0];
    const headings = lead.rates.map(({ energy }) => terms.energy(energy));
    return [
      dated(rateSentence(lead, facts.ratesAre, wording), fact, wording),
      ...tableOf(covered, headings, (month) => month.rates.map((rate) => rateCell(rate, wording)), wording),
    ];
  });
}

export function rateChanges({ months }: FactOf<'rate-changes'>, wording: Wording): Said[] {
  const { terms, facts, customer } = wording;
  const changes = (months[0]?.rates ?? []).flatMap(({ energy }, index) => {
    const rateIn = ({ rates }: MonthRates): Decimal | undefined => rates[index]?.subsidy.rate;
    const steps = byMonth(months.filter(rateIn), (month) => terms.yen(rateIn(month) ?? ZERO), wording);
    return steps.length > 1 ? facts.ofFuel(customer.fuel[fuelOf(energy)], terms.list(steps)) : [];
  });
  return changes.length > 0 ? [{ text: facts.rateChanges(terms.list(changes)) }] : [];
}
