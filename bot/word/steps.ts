import type { Decimal } from 'decimal.js';
import type { Bill, ElectricityPrices, GasPrices, Prices } from '../../core/bill.js';
import type { ElectricityBill } from '../../core/electricity-bill.js';
import { fuelOf } from '../../core/energy.js';
import type { GasBill } from '../../core/gas-bill.js';
import { taxInside, ZERO } from '../../core/money.js';
import { ASSUMED_ROUNDING, type PercentOff } from '../../core/percent-off.js';
import type { SlipBill } from '../../core/slip-bill.js';
import { isCovered, type Line } from '../answer/line.js';
import type { Layout } from '../plan/content.js';
import { SLIP_PRICES } from '../question.js';
import { slipLabel } from './names.js';
import { type Part, table } from './reply.js';
import type { Wording } from './wording.js';

/** A label and its amount. A step with no amount does not apply. */
type Step = [string, Decimal | false | undefined, places?: number];

const SEN = 2;

function percentSteps(off: PercentOff | undefined, bill: GasBill | ElectricityBill, wording: Wording): Step[] {
  const { terms, figures } = wording;
  if (!off) return [];
  const { percent, cap, rounding = ASSUMED_ROUNDING } = off;
  const rule = [`${percent}%`, figures.rounding[rounding], ...(cap ? [figures.cap(terms.yen(cap))] : [])];
  return [[terms.qualified(figures.label.planDiscount, terms.list(rule)), ZERO.minus(bill.planDiscount)]];
}

function gasSteps(bill: GasBill, { percentOff }: GasPrices, line: Line, wording: Wording): Step[] {
  const { terms, figures } = wording;
  const { label } = figures;
  const hasBase = line.prices?.plan !== undefined && !line.prices.isPublishedTable;
  const { name } = bill.table;
  return [
    [name ? terms.qualified(label.basicCharge, label.table(name)) : label.basicCharge, bill.basicCharge, SEN],
    [label.baseUnitPrice, hasBase && bill.table.baseUnitPrice, SEN],
    [label.adjustment, hasBase && bill.adjustment, SEN],
    [label.unitPrice, bill.unitPrice, SEN],
    [terms.qualified(label.usageCharge, terms.usage(line.usage, 'gas')), bill.usageCharge, SEN],
    [label.subtotal, percentOff && bill.charge],
    ...percentSteps(percentOff, bill, wording),
  ];
}

function electricitySteps(bill: ElectricityBill, prices: ElectricityPrices, wording: Wording): Step[] {
  const { terms, figures } = wording;
  const { label } = figures;
  const { tariff, adjustment, levyRate, amperes } = prices;
  const kwh = (amount: Decimal): string => terms.usage(amount, 'low-voltage');
  const hasBlock = !tariff.minimumKwh.isZero();
  const byAmperes = tariff.perTenAmperes && `${amperes}A`;
  const basic = hasBlock ? terms.qualified(label.minimumCharge, kwh(tariff.minimumKwh)) : label.basicCharge;
  return [
    [byAmperes ? terms.qualified(basic, byAmperes) : basic, bill.basicCharge, SEN],
    ...bill.tiers.map(
      (tier): Step => [
        terms.qualified(label.energyCharge, `${kwh(tier.kwh)} × ${terms.yen(tier.unitPrice, SEN)}`),
        tier.amount,
        SEN,
      ],
    ),
    [
      terms.qualified(label.fuelAdjustment, figures.firstKwh(kwh(tariff.minimumKwh))),
      hasBlock && adjustment.minimumBlock,
      SEN,
    ],
    [label.fuelRate, adjustment.perKwh, SEN],
    [
      terms.qualified(label.fuelAdjustment, kwh(bill.chargedKwh.minus(tariff.minimumKwh))),
      bill.fuelAdjustment.minus(adjustment.minimumBlock),
      SEN,
    ],
    [bill.isAtMonthlyMinimum ? label.monthlyMinimum : label.subtotal, bill.charge],
    ...percentSteps(tariff.percentOff, bill, wording),
    [terms.qualified(label.levy, `${kwh(bill.chargedKwh)} × ${terms.yen(levyRate, SEN)}`), bill.levy],
  ];
}

function slipSteps(bill: SlipBill, line: Line, wording: Wording): Step[] {
  return SLIP_PRICES.map((name) => [
    slipLabel(name, fuelOf(line.energy), wording.figures),
    bill[name],
    name === 'levy' ? 0 : SEN,
  ]);
}

function itemsOf(bill: Bill, prices: Prices, line: Line, wording: Wording): Step[] {
  if (bill.kind === 'slip') return slipSteps(bill, line, wording);
  if (bill.kind === 'gas' && prices.kind === 'gas') return gasSteps(bill, prices, line, wording);
  return bill.kind === 'electricity' && prices.kind === 'electricity' ? electricitySteps(bill, prices, wording) : [];
}

/** A bill's items down to its total, as label and amount. Two bills of one tariff have the same steps. */
function stepsOf(bill: Bill, prices: Prices, line: Line, wording: Wording): [string, string][] {
  const { terms, figures } = wording;
  const steps: Step[] = [
    ...itemsOf(bill, prices, line, wording),
    [figures.label.billOf[fuelOf(line.energy)], bill.total],
    [figures.label.tax, taxInside(bill.total)],
  ];
  return steps.flatMap(([label, amount, places]) =>
    amount ? [[label, terms.yen(amount, places)] as [string, string]] : [],
  );
}

/** The bill's steps, beside those of the bill without the subsidy where there is one. */
export function stepsTable({ line, bill, prices }: Extract<Layout, { kind: 'steps' }>, wording: Wording): Part {
  const { label } = wording.figures;
  const before = isCovered(line) ? prices.beforeSubsidy : undefined;
  const without = line.billWithout && before && stepsOf(line.billWithout, before, line, wording);
  const rows = stepsOf(bill, prices.billed, line, wording).map((step, at) => [
    ...step,
    ...(without?.[at]?.slice(1) ?? []),
  ]);
  return table(without ? ['', label.withSubsidy, label.withoutSubsidy] : ['', label.amount], ...rows);
}
