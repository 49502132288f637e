import { Decimal } from 'decimal.js';
import type { Bill, ElectricityPrices, GasPrices, Prices } from '../../core/bill.js';
import { isExact } from '../../core/bounds.js';
import type { ElectricityBill } from '../../core/electricity-bill.js';
import { fuelOf } from '../../core/energy.js';
import type { GasBill } from '../../core/gas-bill.js';
import { taxInside, withTax, ZERO } from '../../core/money.js';
import { ASSUMED_ROUNDING, type PercentOff } from '../../core/percent-off.js';
import { monthlyUsage } from '../../core/proration.js';
import type { SlipBill } from '../../core/slip-bill.js';
import { cutByMethod } from '../../knowledge/gas-prices.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Line } from '../answer/line.js';
import { mostUnits } from '../answer/pricing.js';
import { SLIP_PRICES, type SlipPrice } from '../question.js';
import { WORDING, type Wording } from './wording.js';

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

export function slipLabel(name: SlipPrice, { energy }: Pick<Line, 'energy'>, { figures: { label } }: Wording): string {
  if (fuelOf(energy) === 'gas') return name === 'fuelAdjustment' ? label.adjustment : label[name];
  return name === 'usageCharge' ? label.energyCharge : label[name];
}

function slipSteps(bill: SlipBill, line: Line, wording: Wording): Step[] {
  return SLIP_PRICES.map((name) => [slipLabel(name, line, wording), bill[name], name === 'levy' ? 0 : SEN]);
}

function itemsOf(bill: Bill, prices: Prices, line: Line, wording: Wording): Step[] {
  if (bill.kind === 'slip') return slipSteps(bill, line, wording);
  if (bill.kind === 'gas' && prices.kind === 'gas') return gasSteps(bill, prices, line, wording);
  return bill.kind === 'electricity' && prices.kind === 'electricity' ? electricitySteps(bill, prices, wording) : [];
}

/** A bill's items down to its total, as label and amount. Two bills of one tariff have the same steps. */
export function stepsOf(bill: Bill, prices: Prices, line: Line, wording: Wording): [string, string][] {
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

/** How a short or long period picks its table and its basic charge. */
export function prorationText(bill: Bill, prices: Prices, { usage }: Line, { terms, figures }: Wording): string[] {
  if (bill.kind !== 'gas' || prices.kind !== 'gas' || !prices.proratedDays) return [];
  const days = prices.proratedDays;
  const monthly = monthlyUsage(usage, days);
  const shown = terms.usage(monthly.toDecimalPlaces(2, Decimal.ROUND_UP), 'gas');
  return [
    ...(bill.table.name ? [figures.tableByDays(terms.usage(usage, 'gas'), days, shown, bill.table.name)] : []),
    figures.basicByDays(terms.yen(bill.table.basicCharge, SEN), days, terms.yen(bill.basicCharge, SEN)),
  ];
}

export function taxText(line: Line, wording: Wording): string[] {
  const { terms, figures } = wording;
  const asked = line.account.terms;
  return (line.bill?.kind === 'slip' ? (asked.beforeTax ?? []) : []).flatMap((name) => {
    const net = asked[name] && new Decimal(asked[name]);
    return net ? figures.taxAdded(slipLabel(name, line, wording), terms.yen(net), terms.yen(withTax(net))) : [];
  });
}

/** Why a discount is known only between two amounts. */
export function boundsText(
  { bounds, subsidy, supplier, energy, usage, account }: Line,
  lang: Lang,
): string | undefined {
  const { terms, figures } = WORDING[lang];
  if (!bounds || isExact(bounds) || !subsidy.rate) return undefined;
  const most = energy === 'gas' ? cutByMethod(supplier, subsidy.rate).most : undefined;
  if (most) return figures.boundsByAdjustment(terms.yen(subsidy.rate), terms.yen(most), terms.yen(most.times(usage)));
  const units = mostUnits(account, usage);
  return units.gt(usage) ? figures.boundsByMinimum(terms.usage(units, energy)) : figures.boundsByRounding;
}
