import type { Decimal } from 'decimal.js';
import { type Energy, type Fuel, fuelOf } from '../../../core/energy.js';
import { monthsBetween } from '../../../core/month.js';
import { type AskedMonth, type Item, LIMITS, readingMonthFor, type Terms } from '../../question.js';
import type { Field } from '../../understand/field.js';
import { type CellReader, numberIn } from '../cells.js';
import type { Row } from '../table/table.js';
import type { Column } from './columns.js';
import { namesUsage, textAt } from './labels.js';
import type { Layout } from './layout.js';
import { type Meter, ofKind } from './meters.js';
import type { Remark } from './remarks.js';
import { FISCAL, NAMES_FUEL, NEUTRAL, OTHER_UTILITY, SCALED_UNIT } from './words.js';
import { inYear, yearsIn } from './years.js';

/** Why a usage cannot be answered. */
export interface Problem {
  code:
    | 'empty'
    | 'not-a-number'
    | 'negative'
    | 'out-of-range'
    | 'wrong-unit'
    | 'not-whole-yen'
    | 'unclear-point'
    | 'not-a-month'
    | 'not-a-year'
    | 'months-disagree'
    | 'not-an-energy'
    | 'no-energy'
    | 'energies-disagree'
    | 'shifted'
    | 'merged'
    | 'in-doubt'
    | 'energy-remark';
  column?: Column;
  /** The words at fault, where they are in no cell of the row. */
  text?: string;
}

/** One usage, as a message would put it. */
export interface Entry {
  item: Item;
  terms: Terms;
  isVoltageAssumed: boolean;
}

/** Thrown rather than an Error, whose stack would cost more than the row's answer. */
export class BadCell {
  constructor(readonly problem: Problem) {}
}

function fail(code: Problem['code'], column: Column): never {
  throw new BadCell({ code, column });
}

const MOST_DAYS = 366;
export const UNKNOWN_SUPPLIER = 'other';

function numberAt(row: Row, column: Column | undefined, ownUnit?: RegExp): ReturnType<typeof numberIn> {
  const text = textAt(row, column);
  if (!column || !text) return undefined;
  const number = numberIn(ownUnit ? text.replace(ownUnit, '') : text) ?? fail('not-a-number', column);
  return number.amount.lt(0) ? fail('negative', column) : number;
}

function billedAt(row: Row, column: Column | undefined): Decimal | undefined {
  if (column && row.facts?.[column.index]?.isCovered) return undefined;
  const { amount, unit = 'yen' } = numberAt(row, column) ?? {};
  if (column && unit !== 'yen') fail('wrong-unit', column);
  return column && amount?.isInteger() === false ? fail('not-whole-yen', column) : amount;
}

function daysAt(row: Row, column: Column | undefined): number | undefined {
  const days = numberAt(row, column, / ?(?:日間?|days?)$/i)?.amount;
  if (column && days && (!days.isInteger() || days.lt(1) || days.gt(MOST_DAYS))) fail('out-of-range', column);
  return days?.toNumber();
}

function monthAt(row: Row, column: Column, { title }: Layout, read: CellReader): AskedMonth {
  const month = read.month(textAt(row, column) || fail('empty', column)) ?? fail('not-a-month', column);
  return ofKind(month, column.basis ?? title.basis);
}

function withYear(month: AskedMonth, row: Row, { single, dated }: Layout, read: CellReader): AskedMonth {
  if (!month.yearAssumed) return month;
  if (!single.year) return { ...(dated.get(month.month) ?? month), basis: month.basis };
  const [year = fail('not-a-year', single.year)] = yearsIn(textAt(row, single.year), read);
  return inYear(month, { ...year, isFiscal: year.isFiscal || FISCAL.test(single.year.heading) });
}

function monthOf(row: Row, { usage }: Meter, layout: Layout, read: CellReader): AskedMonth {
  const [column, otherName] = layout.months;
  const said = column ? monthAt(row, column, layout, read) : (usage.month ?? fail('not-a-month', usage));
  const month = withYear(said, row, layout, read);
  if (!otherName || !textAt(row, otherName)) return month;
  const other = monthAt(row, otherName, layout, read);
  const gap = monthsBetween(readingMonthFor(month), readingMonthFor(other));
  return (other.yearAssumed ? gap % 12 : gap) === 0 ? month : fail('months-disagree', otherName);
}

/** What is known of a row from the others. */
export interface Context {
  site?: string;
  remarkOn: (row: Row, fuel: Fuel) => Remark | undefined;
}

/** Whether only its m³ makes the row gas, where the title or the row itself speaks of water too. */
function mayBeWater(row: Row, usage: Column, { title, energies, single }: Layout): boolean {
  const labels = [usage.heading, ...[...energies, single.plan].map((column) => textAt(row, column))];
  if (labels.some((text) => NAMES_FUEL.test(text))) return false;
  if (title.texts.some((text) => /ガス|gas/i.test(text) && !OTHER_UTILITY.test(text))) return false;
  const others = row.cells.filter((_, at) => at !== single.site?.index);
  const isOfWater = others.some((text) => OTHER_UTILITY.test(text) || text.includes('水道局'));
  return (title.namesOtherUtility || isOfWater) && !others.some((text) => /ガス|gas/i.test(text));
}

/** Undefined for electricity of no stated voltage. */
function energyOf(
  row: Row,
  { usage }: Meter,
  unit: Fuel | undefined,
  { remarkOn }: Context,
  layout: Layout,
  read: CellReader,
): Energy | undefined {
  const { energies, single, title, meters } = layout;
  const cells = energies.flatMap((column) => {
    const text = textAt(row, column);
    if (SCALED_UNIT.test(text)) fail('wrong-unit', column);
    if (read.field(text).fuel) return read.field(text);
    return !text || NEUTRAL.test(text) || namesUsage(text, read) ? [] : fail('not-an-energy', column);
  });
  // Where gas and electricity stand side by side, 高圧 is about the electricity alone.
  const isSideBySide = meters.some((meter) => meter.usage.fuel !== usage.fuel);
  const stated: Pick<Field, 'fuel' | 'energy'>[] = [
    ...cells.filter(({ fuel }) => !isSideBySide || fuel === usage.fuel),
    usage,
    { fuel: unit },
  ];
  const hints = [read.field(textAt(row, single.plan)), title];
  const fuel = [...stated, ...hints].find((said) => said.fuel)?.fuel ?? fail('no-energy', energies[0] ?? usage);
  const energy = [...stated, ...hints].find((said) => said.energy && fuelOf(said.energy) === fuel)?.energy;
  if (stated.some((said) => (said.fuel ?? fuel) !== fuel || (said.energy ?? energy) !== energy)) {
    fail('energies-disagree', energies[0] ?? usage);
  }
  if (fuel === 'gas' && mayBeWater(row, usage, layout)) fail('no-energy', usage);
  const remark = energy ? undefined : remarkOn(row, fuel);
  if (remark && !remark.isPlain) throw new BadCell({ code: 'energy-remark', text: remark.text });
  return energy ?? remark?.energy ?? (fuel === 'gas' ? 'gas' : undefined);
}

export function entryOf(row: Row, meter: Meter, context: Context, layout: Layout, read: CellReader): Entry {
  const { single, title } = layout;
  if (row.facts?.[meter.usage.index]?.isCovered) fail('merged', meter.usage);
  const { amount, unit } = numberAt(row, meter.usage) ?? fail('empty', meter.usage);
  if (unit === 'yen' || unit === 'percent') fail('wrong-unit', meter.usage);
  if (layout.pointsMayGroup && /^[1-9]\d{0,2}\.\d{3}(?!\d)/.test(textAt(row, meter.usage)))
    fail('unclear-point', meter.usage);
  if (amount.gt(LIMITS.usage)) fail('out-of-range', meter.usage);
  const supplier = textAt(row, single.supplier);
  const month = monthOf(row, meter, layout, read);
  const energy = energyOf(row, meter, unit, context, layout, read);
  const contract = [...layout.energies, single.plan].map((column) => read.field(textAt(row, column)));
  const bulkSupply = contract.some((field) => field.bulkSupply);
  return {
    isVoltageAssumed: !energy && !bulkSupply,
    item: {
      site: meter.usage.site ?? context.site,
      month,
      energy: energy ?? 'low-voltage',
      supplier: supplier
        ? (read.field(supplier).supplier ?? UNKNOWN_SUPPLIER)
        : (meter.usage.supplier ?? title.supplier),
      usage: amount.toFixed(),
      billed: billedAt(row, meter.billed)?.toFixed(),
      days: daysAt(row, single.days),
    },
    terms: {
      bulkSupply,
      forPowerGeneration: contract.some((field) => field.forPowerGeneration),
      plan: textAt(row, single.plan) || undefined,
      amperes: numberAt(row, single.amperes, / ?(?:A|アンペア)$/i)?.amount.toFixed(),
    },
  };
}
