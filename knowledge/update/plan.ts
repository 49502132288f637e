import type { Decimal } from 'decimal.js';
import { SUBSIDISED_ENERGIES, type SubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, monthRange, spansOf } from '../../core/month.js';
import { inForce } from '../in-force.js';
import type { Knowledge } from '../knowledge.js';
import { isFirmer } from '../provenance.js';
import type { Evidence } from '../schema/fields.js';
import type { GasTariff } from '../schema/supplier.js';
import type { GasMonthProposal, Proposal, RoundProposal } from './proposal.js';
import { type Figure, Refusal } from './refusal.js';

/** One figure that is added, changed, or only made firmer. */
export interface Change {
  figure: Figure;
  month: Month;
  /** For a change to a span of months. */
  lastMonth?: Month;
  before?: { value: string; evidence: Evidence };
  /** Absent when the figure is withdrawn. */
  after?: string;
}

/** A value to set in one of the operator's files. */
export interface Edit {
  file: string;
  path: string[];
  value: unknown;
}

/** Both are empty when the knowledge already holds the proposal. */
export interface Plan {
  changes: Change[];
  edits: Edit[];
}

interface Held {
  value: Decimal | undefined;
  evidence: Evidence;
  /** Whether even a published value may be replaced. */
  isCorrectable?: boolean;
}

function changeOf(
  figure: Figure,
  month: Month,
  held: Held | undefined,
  after: string | undefined,
  evidence: Evidence = 'published',
): Change[] {
  if (after === undefined) return [];
  if (!held?.value) return [{ figure, month, after }];
  const before = { value: held.value.toFixed(), evidence: held.evidence };
  if (held.value.eq(after)) return isFirmer(evidence, held.evidence) ? [{ figure, month, before, after }] : [];
  if (held.evidence === 'published' && !held.isCorrectable) {
    throw new Refusal({ code: 'conflict', figure, month, recorded: before.value, proposed: after });
  }
  return [{ figure, month, before, after }];
}

/** What a person typed can be mended, and so can the "no subsidy" that their round implies for the months before it. */
const TYPED = 'typed into the form';
const ENTERED = 'entered-';

function heldRate({ calendar, rounds }: Knowledge, month: Month, energy: SubsidisedEnergy): Held {
  const { rate, evidence } = calendar.subsidy(month, energy);
  const isPastBundled = rounds.every(
    ({ own, value }) => own || [...value.rates.keys()].every((other) => other < month),
  );
  return {
    value: rate,
    evidence,
    isCorrectable: calendar.rateOn(month, energy)?.round.id.startsWith(ENTERED) ?? isPastBundled,
  };
}

function tariffChanges(
  { month, tables = [] }: GasMonthProposal,
  tariff: GasTariff | undefined,
  isCorrectable: boolean,
): Change[] {
  return tables.flatMap((table, index) =>
    (['upTo', 'basicCharge', 'baseUnitPrice'] as const).flatMap((name) => {
      const held = tariff && { value: tariff.tables[index]?.[name], evidence: tariff.evidence, isCorrectable };
      return changeOf({ name, table: table.name }, month, held, table[name]);
    }),
  );
}

function planGasMonth(proposal: GasMonthProposal, knowledge: Knowledge): Plan {
  const { month, billed, beforeSubsidy, standard, rate, tables, source } = proposal;
  const supplier = knowledge.suppliers.get(proposal.supplier);
  if (!supplier) throw new Refusal({ code: 'unknown-supplier' });
  const recorded = supplier.gasMonths.get(month);
  const held = (value: Decimal | undefined): Held | undefined =>
    recorded && { value, evidence: recorded.evidence, isCorrectable: recorded.method === TYPED };
  const isSameHome = recorded?.standard.usage.eq(standard.usage);
  const isSettled = recorded?.evidence === 'published' && recorded.method !== TYPED;

  const ofMonth = [
    ...changeOf({ name: 'adjustment' }, month, held(recorded?.billed), billed),
    ...changeOf({ name: 'adjustmentBefore' }, month, held(recorded?.beforeSubsidy), beforeSubsidy),
    ...(isSameHome || !isSettled
      ? changeOf({ name: 'standardBill' }, month, held(recorded?.standard.bill), standard.bill)
      : []),
  ];
  // A revision from this month on contradicts nothing, unless this very month is already on record.
  const ofTariff = tariffChanges(
    proposal,
    inForce(supplier.gasTariffs, month),
    !isSettled && !supplier.gasTariffs.has(month),
  );
  const ofRate = changeOf({ name: 'gas' }, month, heldRate(knowledge, month, 'gas'), rate);

  const file = `suppliers/${proposal.supplier}`;
  const provenance = { evidence: 'published', sources: [source] };
  const edits: Edit[] = [];
  if (ofRate.length > 0) {
    const value = { name: source.title.slice(0, 60), ...provenance, rates: { [month]: { gas: rate } } };
    edits.push({ file: `rounds/notice-${month}`, path: [], value });
  }
  if (ofTariff.length > 0) edits.push({ file, path: ['gasTariffs', month], value: { ...provenance, tables } });
  if (ofMonth.length > 0) {
    edits.push({
      file,
      path: ['gasMonths', month],
      value: { billed, beforeSubsidy, standard, method: proposal.isTyped ? TYPED : undefined, ...provenance },
    });
  }
  return { changes: [...ofRate, ...ofMonth, ...ofTariff], edits };
}

/** A round that shares a month with one entered before takes its place. */
function planRound({ name, evidence, rates, source }: RoundProposal, knowledge: Knowledge): Plan {
  const { calendar, rounds } = knowledge;
  const months = rates.map(({ month }) => month);
  const [first] = months;
  const replaced = rounds.find(
    ({ id, value }) => id.startsWith(ENTERED) && months.some((month) => value.rates.has(month)),
  );
  const ofSpans = (affected: readonly Month[], after?: string): Change[] =>
    spansOf(affected).map(({ first, last }) => ({
      figure: { name: 'allRates' },
      month: first,
      lastMonth: last,
      after,
    }));

  const dropped = [...(replaced?.value.rates.keys() ?? [])].filter((month) => !months.includes(month));
  const before = first ? monthRange(addMonths(first, -60), addMonths(first, -1)) : [];
  const closed = before.filter(
    (month) =>
      dropped.includes(month) || (!calendar.isSubsidised(month) && !calendar.subsidy(month, 'low-voltage').rate),
  );
  const changes = [
    ...ofSpans(closed, '0'),
    ...rates.flatMap(({ month, ...typed }) =>
      SUBSIDISED_ENERGIES.flatMap((energy) =>
        changeOf({ name: energy }, month, heldRate(knowledge, month, energy), typed[energy], evidence),
      ),
    ),
    ...ofSpans(dropped.filter((month) => !closed.includes(month))),
  ];
  const value = {
    name,
    evidence,
    sources: [source],
    rates: Object.fromEntries(rates.map(({ month, ...typed }) => [month, typed])),
  };
  return {
    changes,
    edits: changes.length > 0 ? [{ file: `rounds/${replaced?.id ?? ENTERED + first}`, path: [], value }] : [],
  };
}

/** What a proposal would change. A published figure is never overwritten: that is a refusal. */
export function planFor(proposal: Proposal, knowledge: Knowledge): Plan {
  return proposal.kind === 'round' ? planRound(proposal, knowledge) : planGasMonth(proposal, knowledge);
}
