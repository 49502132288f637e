import type { Decimal } from 'decimal.js';
import { monthOfDay, type Span, spansOf } from '../../core/month.js';
import { inForce } from '../../knowledge/in-force.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Bilingual } from '../../knowledge/schema/fields.js';
import type { FactName } from '../../knowledge/schema/topic.js';
import { type AskedMonth, readingMonthFor, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import { CALENDAR_FACTS, type CalendarFact } from './calendar-facts.js';

type Content =
  | { name: 'adjustment'; known?: { month: AskedMonth; supplier: Bilingual; billed: Decimal; beforeSubsidy?: Decimal } }
  | { name: 'levy'; spans: (Span & { rate?: Decimal })[] }
  | { name: 'invite' }
  | { name: 'taking-part'; names: Bilingual[] }
  | { name: 'supplier-text'; text?: Bilingual };

/** The part of an FAQ answer that comes from the data and today's date. */
export type Fact = CalendarFact | (Content & Provenance);

/** Only for one month of gas, and only if it is on record. */
function adjustmentFact({ months: [month, another], energies, supplier: id }: Scope, situation: Situation): Fact {
  const supplier = supplierOf(situation.knowledge, id ?? situation.supplier);
  const isGas = energies.length === 0 || energies.includes('gas');
  const recorded = month && !another && isGas ? supplier.gasMonths.get(readingMonthFor(month)) : undefined;
  const known = month &&
    recorded && { month, supplier: supplier.name, billed: recorded.billed, beforeSubsidy: recorded.beforeSubsidy };
  return { name: 'adjustment', known, ...combine(recorded ? [recorded] : []) };
}

function levyFact({ months }: Scope, { knowledge, today }: Situation): Fact {
  const asked = months.length > 0 ? months.map(readingMonthFor) : [monthOfDay(today)];
  const levies = [...knowledge.programme.levies].filter(([first, { lastMonth }]) =>
    asked.some((month) => first <= month && month <= lastMonth),
  );
  const known = levies.map(([first, { lastMonth, rate }]) => ({ first, last: lastMonth, rate }));
  const unknown = spansOf(asked.filter((month) => !inForce(knowledge.programme.levies, month)));
  return { name: 'levy', spans: [...known, ...unknown], ...combine(levies.map(([, levy]) => levy)) };
}

function supplierText(field: 'contact' | 'howToCheck', scope: Scope, { knowledge, supplier }: Situation): Fact {
  const text = supplierOf(knowledge, scope.supplier ?? supplier)[field];
  return { name: 'supplier-text', text, evidence: 'published', sources: text?.sources ?? [] };
}

/** A supplier with a file gives the discount. Of any other nothing is known, and then no name is vouched for. */
function takingPart({ supplier, otherSupplier }: Scope, { knowledge }: Situation): Fact {
  const named = [...new Set([supplier, otherSupplier])].flatMap((id) => id ?? []);
  const known = named.flatMap((id) => knowledge.suppliers.get(id)?.name ?? []);
  return { name: 'taking-part', names: known.length === named.length ? known : [], ...combine([]) };
}

/** Nothing, where the fact has no bearing on this question. */
export function factFor(name: FactName, scope: Scope, situation: Situation): Fact | undefined {
  switch (name) {
    case 'if-discounted':
      return undefined;
    case 'invite':
      return { name, ...combine([]) };
    case 'adjustment':
      return adjustmentFact(scope, situation);
    case 'levy':
      return levyFact(scope, situation);
    case 'taking-part':
      return takingPart(scope, situation);
    case 'contact':
      return supplierText('contact', scope, situation);
    case 'slip':
      return supplierText('howToCheck', scope, situation);
    default:
      return CALENDAR_FACTS[name](scope, situation);
  }
}
