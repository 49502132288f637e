import { Decimal } from 'decimal.js';
import { inForce } from '../in-force.js';
import type { Knowledge } from '../knowledge.js';
import type { GasTariff, Supplier } from '../schema/supplier.js';
import { type Change, changeOf, type Edit, fieldEdits, type Held, isMendable, type Plan, TYPED } from './change.js';
import { contradictionIn, isClaim, rowChanges } from './plan-prices.js';
import { heldRate } from './plan-round.js';
import type { GasMonthProposal } from './proposal.js';
import { Refusal } from './refusal.js';

/**
 * A month that is stored as a table, as from a price sheet, comes before an adjustment. Where the two disagree, the
 * table is taken out, so that what is saved now is what answers.
 */
function planOverTable(proposal: GasMonthProposal, supplier: Supplier): Plan {
  const { month, billed, beforeSubsidy } = proposal;
  const [plan] = supplier.plans.gas;
  const held = plan?.months.get(month);
  const tables = proposal.tables ?? inForce(supplier.gasTariffs, month)?.tables;
  if (!plan || !held || !tables) return { changes: [], edits: [] };
  const rows = tables.map(({ name, upTo, basicCharge, baseUnitPrice }) => ({
    table: name,
    upTo: upTo?.toString(),
    basicCharge: new Decimal(basicCharge).toFixed(),
    unitPrice: Decimal.add(baseUnitPrice, billed).toFixed(),
    unitPriceBefore: beforeSubsidy && Decimal.add(baseUnitPrice, beforeSubsidy).toFixed(),
  }));
  const changes = rowChanges(month, held, rows).filter(isClaim);
  const conflict = contradictionIn(changes);
  if (!conflict) return { changes: [], edits: [] };
  if (held.evidence === 'published' && !isMendable(held)) {
    const { figure, before, after = '—' } = conflict;
    throw new Refusal({ code: 'conflict', figure, month, recorded: before?.value ?? '—', proposed: after });
  }
  const path = ['plans', 'gas', plan.name.ja, 'months', month];
  return { changes, edits: [{ file: `suppliers/${proposal.supplier}`, path, value: undefined }] };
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

export function planGasMonth(proposal: GasMonthProposal, knowledge: Knowledge): Plan {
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
    edits.push(...fieldEdits(`rounds/notice-${month}`, value));
  }
  if (ofTariff.length > 0) edits.push({ file, path: ['gasTariffs', month], value: { ...provenance, tables } });
  if (ofMonth.length > 0) {
    edits.push({
      file,
      path: ['gasMonths', month],
      value: { billed, beforeSubsidy, standard, method: proposal.isTyped ? TYPED : undefined, ...provenance },
    });
  }
  const ofTable = planOverTable(proposal, supplier);
  return {
    changes: [...ofRate, ...ofMonth, ...ofTariff, ...ofTable.changes],
    edits: [...edits, ...ofTable.edits],
    source,
  };
}
