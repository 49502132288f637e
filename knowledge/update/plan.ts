import type { Decimal } from 'decimal.js';
import { SUBSIDISED_ENERGIES } from '../../core/energy.js';
import type { Month } from '../../core/month.js';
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
  before?: { value: string; evidence: Evidence };
  after: string;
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

function planGasMonth(proposal: GasMonthProposal, { suppliers, calendar }: Knowledge): Plan {
  const { month, billed, beforeSubsidy, standard, rate, tables, source } = proposal;
  const supplier = suppliers.get(proposal.supplier);
  if (!supplier) throw new Refusal({ code: 'unknown-supplier' });
  const recorded = supplier.gasMonths.get(month);
  const held = (value: Decimal | undefined): Held | undefined => recorded && { value, evidence: recorded.evidence };
  const isSameHome = recorded?.standard.usage.eq(standard.usage);
  const isSettled = recorded?.evidence === 'published';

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
  const subsidy = calendar.subsidy(month, 'gas');
  const ofRate = changeOf({ name: 'gas' }, month, { value: subsidy.rate, evidence: subsidy.evidence }, rate);

  const file = `suppliers/${proposal.supplier}`;
  const provenance = { evidence: 'published', sources: [source] };
  const edits: Edit[] = [];
  if (ofRate.length > 0) {
    const value = { name: source.title.slice(0, 60), ...provenance, rates: { [month]: { gas: rate } } };
    edits.push({ file: `rounds/notice-${month}`, path: [], value });
  }
  if (ofTariff.length > 0) edits.push({ file, path: ['gasTariffs', month], value: { ...provenance, tables } });
  if (ofMonth.length > 0) {
    edits.push({ file, path: ['gasMonths', month], value: { billed, beforeSubsidy, standard, ...provenance } });
  }
  return { changes: [...ofRate, ...ofMonth, ...ofTariff], edits };
}

function planRound({ name, evidence, rates, source }: RoundProposal, { calendar }: Knowledge): Plan {
  const id = `entered-${rates[0]?.month}`;
  const changes = rates.flatMap(({ month, ...byEnergy }) =>
    SUBSIDISED_ENERGIES.flatMap((energy) => {
      const subsidy = calendar.subsidy(month, energy);
      // Nothing checks a typed rate, so the form must be able to mend its own typing.
      const isCorrectable = calendar.rateOn(month, energy)?.round.id === id;
      return changeOf(
        { name: energy },
        month,
        { value: subsidy.rate, evidence: subsidy.evidence, isCorrectable },
        byEnergy[energy],
        evidence,
      );
    }),
  );
  const value = {
    name,
    evidence,
    sources: [source],
    rates: Object.fromEntries(rates.map(({ month, ...rest }) => [month, rest])),
  };
  return { changes, edits: changes.length > 0 ? [{ file: `rounds/${id}`, path: [], value }] : [] };
}

/** What a proposal would change. A published figure is never overwritten: that is a refusal. */
export function planFor(proposal: Proposal, knowledge: Knowledge): Plan {
  return proposal.kind === 'round' ? planRound(proposal, knowledge) : planGasMonth(proposal, knowledge);
}
