import { Decimal } from 'decimal.js';
import { averagePrice, cutFitsRate, gasAdjustment } from '../../core/gas-adjustment.js';
import { type GasTable, gasBill, tableFor } from '../../core/gas-bill.js';
import { ZERO } from '../../core/money.js';
import type { Month } from '../../core/month.js';
import { inForce } from '../in-force.js';
import type { Knowledge } from '../knowledge.js';
import type { Source } from '../schema/fields.js';
import type { Notice } from './notice.js';
import type { GasMonthProposal } from './proposal.js';
import { type Figure, Refusal } from './refusal.js';

function disagreement(figure: Figure, given: Decimal | undefined, computed: Decimal | undefined): Refusal {
  return new Refusal({
    code: 'disagrees',
    figure,
    given: given?.toFixed() ?? '—',
    computed: computed?.toFixed() ?? '—',
  });
}

function agree(name: Figure['name'], printed: readonly Decimal[], computed: Decimal, table?: string): Decimal {
  const wrong = printed.find((given) => !given.eq(computed));
  if (wrong) throw disagreement({ name, table }, wrong, computed);
  return computed;
}

function isSame(one: GasTable, other: GasTable | undefined): boolean {
  const isSameLimit = String(one.upTo) === String(other?.upTo);
  return (
    other !== undefined &&
    isSameLimit &&
    one.basicCharge.eq(other.basicCharge) &&
    one.baseUnitPrice.eq(other.baseUnitPrice)
  );
}

/**
 * A row that differs from the tariff on record is either a revision or a misprint. It is a revision when
 * the notice says so, when its own worked sum uses new prices, or when its second table bears the row out.
 */
function isRevised(
  notice: Notice,
  tables: readonly GasTable[],
  recorded: readonly GasTable[],
  before: Decimal,
): boolean {
  if (tables.length === recorded.length && tables.every((table, index) => isSame(table, recorded[index]))) return false;
  const { usage, basicCharge, baseUnitPrice } = notice.standard;
  const standard = tableFor(recorded, usage);
  if (notice.announcesRevision || !standard.basicCharge.eq(basicCharge) || !standard.baseUnitPrice.eq(baseUnitPrice)) {
    return true;
  }

  notice.rows.forEach((row, index) => {
    const [table, known = standard] = [tables[index], recorded[index]];
    if (String(row.upTo) !== String(known.upTo)) {
      throw disagreement({ name: 'upTo', table: row.name }, row.upTo, known.upTo);
    }
    agree('basicCharge', [row.basicCharge], known.basicCharge, row.name);
    if (!table || table.baseUnitPrice.plus(before).eq(notice.comparedRows[index]?.unitPriceBefore ?? Number.NaN)) {
      return;
    }
    agree('unitPrice', [row.unitPrice], row.unitPrice.minus(table.baseUnitPrice).plus(known.baseUnitPrice), row.name);
  });
  return true;
}

function provenRate({ rate }: Notice, cut: Decimal): Decimal {
  if (!rate && !cut.isZero()) throw new Refusal({ code: 'missing', figure: { name: 'gas' } });
  if (rate && !cutFitsRate(cut, rate)) throw disagreement({ name: 'gas' }, rate, cut);
  return rate ?? ZERO;
}

/** Works every figure out again from the import prices, and refuses at the first that the notice has otherwise. */
export function proveNotice(notice: Notice, { suppliers }: Knowledge): GasMonthProposal {
  const { formula, standard, month } = notice;
  const [id, supplier] = [...suppliers].find(([, { name }]) => notice.heading.includes(`${name.ja}株式会社`)) ?? [];
  if (!id || !supplier) throw new Refusal({ code: 'unknown-supplier' });

  const average = agree('averagePrice', notice.averagePrice, averagePrice(formula, notice.prices));
  const averageBefore = agree(
    'averagePriceBefore',
    notice.averagePriceBefore,
    averagePrice(formula, notice.pricesBefore),
  );
  agree('priceGap', notice.priceGap, average.minus(formula.basePrice));
  const billed = agree('adjustment', notice.adjustment, gasAdjustment(formula, average));
  const before = agree('adjustmentBefore', notice.adjustmentBefore, gasAdjustment(formula, averageBefore));
  const rate = provenRate(notice, before.minus(billed));

  const tables = notice.rows.map(({ unitPrice, ...row }) => ({ ...row, baseUnitPrice: unitPrice.minus(billed) }));
  const recorded = inForce(supplier.gasTariffs, month)?.tables;
  const isNewTariff = !recorded || isRevised(notice, tables, recorded, before);
  tables.forEach(({ name, baseUnitPrice }, index) => {
    const compared = notice.comparedRows[index];
    if (!compared) return;
    agree('unitPrice', [compared.unitPrice], baseUnitPrice.plus(billed), name);
    agree('unitPriceBefore', [compared.unitPriceBefore], baseUnitPrice.plus(before), name);
  });

  const { table, total } = gasBill(tables, billed, standard.usage);
  agree('basicCharge', [standard.basicCharge], table.basicCharge, table.name);
  agree('baseUnitPrice', [standard.baseUnitPrice], table.baseUnitPrice, table.name);
  agree('standardBill', notice.standardBill, total);
  const totalBefore = agree(
    'standardBillBefore',
    notice.standardBillBefore,
    gasBill(tables, before, standard.usage).total,
  );
  agree('discount', notice.discount, totalBefore.minus(total));

  const written = tables.map(({ name, upTo, basicCharge, baseUnitPrice }) => ({
    name,
    upTo: upTo?.toFixed(),
    basicCharge: basicCharge.toFixed(2),
    baseUnitPrice: baseUnitPrice.toFixed(2),
  }));
  return {
    kind: 'gas-month',
    supplier: id,
    month,
    billed: billed.toFixed(2),
    beforeSubsidy: before.toFixed(2),
    standard: { usage: standard.usage.toFixed(), bill: total.toFixed() },
    rate: rate.toFixed(),
    tables: isNewTariff ? written : undefined,
    source: { publisher: supplier.name.ja, title: notice.title, date: notice.date },
  };
}

export interface PublishedMonth {
  supplier: string;
  month: Month;
  /** Of the table that prices the standard home. */
  unitPrice: Decimal;
  unitPriceBefore?: Decimal;
  usage: Decimal;
  bill: Decimal;
  source: Source;
}

/** A month typed in from a supplier's announcement: the unit price must give the standard bill. */
export function proveMonth(typed: PublishedMonth, { suppliers, calendar }: Knowledge): GasMonthProposal {
  const { supplier, month, unitPrice, unitPriceBefore, usage, bill, source } = typed;
  const tariffs = suppliers.get(supplier)?.gasTariffs;
  const tables = tariffs && inForce(tariffs, month)?.tables;
  if (!tables) throw new Refusal({ code: 'no-tariff' });

  const { baseUnitPrice } = tableFor(tables, usage);
  const billed = unitPrice.minus(baseUnitPrice);
  agree('standardBill', [bill], gasBill(tables, billed, usage, suppliers.get(supplier)).total);
  const { rate } = calendar.subsidy(month, 'gas');
  if (unitPriceBefore && rate && !cutFitsRate(unitPriceBefore.minus(unitPrice), rate)) {
    throw disagreement({ name: 'unitPriceBefore' }, unitPriceBefore, Decimal.add(unitPrice, rate));
  }
  const beforeSubsidy = unitPriceBefore?.minus(baseUnitPrice).toFixed();
  const standard = { usage: usage.toFixed(), bill: bill.toFixed() };
  return {
    kind: 'gas-month',
    supplier,
    month,
    billed: billed.toFixed(),
    beforeSubsidy,
    standard,
    isTyped: true,
    source,
  };
}
