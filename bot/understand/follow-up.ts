import { type Energy, type Fuel, fuelOf, isHomeEnergy } from '../../core/energy.js';
import { numberOf, yearOf } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { AskedMonth, Calculation, Item, Slot, Terms } from '../question.js';
import { calculationOf } from './calculation.js';
import { CUES } from './cues.js';
import { crossed, distinctItems, namedEnergy } from './items.js';
import { distinctMonths, inYear } from './periods.js';
import { yearFrom } from './resolve-month.js';
import { askedYear } from './time-phrases.js';
import type { Values } from './values.js';

const fuelOfItem = ({ energy }: Item): Fuel | undefined => energy && fuelOf(energy);

/** An energy that is not known could be of either fuel. */
const mayBeOf = (energy: Energy | undefined, item: Item): boolean =>
  !energy || !item.energy || fuelOfItem(item) === fuelOf(energy);

/** "去年は？" and "使用分のほうです" keep the month, and change its year or its kind. */
export function relabelled(asked: AskedMonth, { scan, time, clock }: Values): AskedMonth {
  const year = askedYear(scan, time);
  const shift = year && clock.anchor ? yearFrom(year, clock) - yearOf(clock.anchor.month) : undefined;
  const moved = shift === undefined ? asked : inYear(asked, yearOf(asked.month) + shift);
  return { ...moved, basis: time.looseBasis ?? asked.basis };
}

function withMonths(items: readonly Item[], values: Values): Item[] {
  if (values.months.length === 0) {
    return items.map((item) => ({ ...item, month: item.month && relabelled(item.month, values) }));
  }
  const earlier = distinctMonths(items.flatMap(({ month }) => month ?? []));
  const isAgainstEarlier =
    earlier.length === 1 && values.months.length === 1 && /比|より|差|compare|than|vs/i.test(values.scan.text);
  const months = isAgainstEarlier ? [...earlier, ...values.months] : values.months;
  return months.flatMap((month) =>
    items.map((item) => {
      // Of several months' usages, none can stand for a new month.
      const varies =
        earlier.length > 1 && items.some(({ energy, usage }) => energy === item.energy && usage !== item.usage);
      return { ...item, month, usage: varies ? undefined : item.usage };
    }),
  );
}

function withUsages(items: readonly Item[], values: Values): Item[] {
  const fuels = new Set(items.map(fuelOfItem));
  const open = items.filter(({ usage }) => !usage);
  const changed = values.usages.map((usage) => {
    const fuel = usage.fuel ?? (fuels.size === 1 ? [...fuels][0] : undefined);
    const earlier = items.find((item) => fuelOfItem(item) === fuel);
    return { ...usage, fuel, energy: usage.energy ?? earlier?.energy, supplier: (earlier ?? items[0])?.supplier };
  });
  const months = distinctMonths((open.length > 0 ? open : items).flatMap(({ month }) => month ?? []));
  const isKept = (item: Item): boolean =>
    item.usage !== undefined &&
    (open.length > 0 ||
      ((fuels.size > 1 || CUES.addition.test(values.scan.text)) &&
        changed.every(({ fuel }) => fuel && fuel !== fuelOfItem(item))));
  return [...items.filter(isKept), ...crossed(values, months, changed)];
}

/** A usage stays with a change of voltage or of gas, but 30 m³ is not 30 kWh. */
function withEnergy(items: readonly Item[], values: Values): Item[] {
  const energy = namedEnergy(values);
  if (!energy) return [...items];
  const isMeant = (item: Item): boolean => mayBeOf(energy, item);
  if (!items.some(isMeant)) {
    const mendsUnit = CUES.correction.test(values.scan.text) && values.energies.some(({ text }) => /㎥|kWh/.test(text));
    return items.map(({ month, supplier, usage }) => ({
      month,
      supplier,
      energy,
      usage: mendsUnit ? usage : undefined,
    }));
  }
  const isStated = values.energies.some((mention) => mention.energy);
  // "電気は？" picks out one fuel, where "電気は高圧です" corrects it and leaves the other.
  const kept = isStated || values.supplier ? items : items.filter(isMeant);
  return kept.map((item) => (isMeant(item) ? { ...item, energy: isStated ? energy : (item.energy ?? energy) } : item));
}

function withSupplier(items: readonly Item[], values: Values): Item[] {
  const energy = namedEnergy(values);
  return items.map((item) =>
    values.supplier && mayBeOf(energy, item) ? { ...item, supplier: values.supplier } : item,
  );
}

/** "9月は28でした" mends one month of several. */
export function mendsOneMonth(
  { items }: Calculation,
  { months: [only, another], usages, scan, time }: Values,
): boolean {
  const isYearless = time.phrases.every(({ head, year }) => head.kind === 'month' && !head.year && !year);
  if (!only || another || !isYearless || usages.length !== 1) return false;
  const numbers = new Set(items.map(({ month }) => month && numberOf(month.month)));
  const isAmongSeveral = numbers.size > 1 && numbers.has(numberOf(only.month));
  return isAmongSeveral && (CUES.correction.test(scan.text) || /月は| was /.test(scan.text));
}

function changedItems(previous: Calculation, values: Values): Item[] {
  const [[month], [usage]] = [values.months, values.usages];
  if (month && usage && mendsOneMonth(previous, values)) {
    const isMeant = (item: Item): boolean =>
      item.month !== undefined &&
      numberOf(item.month.month) === numberOf(month.month) &&
      (usage.fuel ?? fuelOfItem(previous.items[0] ?? item)) === fuelOfItem(item);
    return previous.items.map((item) => (isMeant(item) ? { ...item, usage: usage.amount } : item));
  }
  const dated = withMonths(previous.items, values);
  if (values.hasUnclearUsage) return dated.map((item) => ({ ...item, usage: undefined }));
  return usage ? withUsages(dated, values) : withEnergy(dated, values);
}

/** A billed amount belongs to one bill: it outlives a correction, but not a "what if". */
function withEarlierBill(items: Item[], previous: Calculation, isSameBill: boolean): Item[] {
  const keeps = isSameBill && items.length === previous.items.length;
  return items.map((item, index) => ({ ...item, billed: keeps ? previous.items[index]?.billed : undefined }));
}

function carriedSlots({ items, terms }: Calculation, values: Values): Slot[] {
  const isStated: Partial<Record<keyof Item, boolean>> = {
    month: values.months.length > 0,
    energy: values.energies.some(({ energy }) => energy) || items.every(({ energy }) => isHomeEnergy(energy)),
    supplier: values.supplier !== undefined,
    usage: values.usages.length >= new Set(items.map(fuelOfItem)).size,
    billed: values.bills.length > 0,
  };
  return [
    ...(Object.keys(isStated) as (keyof Item)[]).filter((slot) => !isStated[slot] && items.some((item) => item[slot])),
    ...(Object.keys(terms) as (keyof Terms)[]).filter((slot) => terms[slot] && !(slot in values.terms)),
  ];
}

/** The question before, with what this message supplies, corrects or changes. */
export function followUp(previous: Calculation, values: Values, lang: Lang): Calculation {
  const items = distinctItems(withSupplier(changedItems(previous, values), values));

  const had = (slot: keyof Item): boolean => previous.items.every((item) => item[slot]);
  const isCorrection = CUES.correction.test(values.scan.text);
  const isOtherFuel =
    had('energy') && !items.some((item) => previous.items.some((old) => fuelOfItem(old) === fuelOfItem(item)));
  const isOtherMonth = had('month') && values.months.length + values.time.looseYears.length > 0 && !isCorrection;
  const isOtherUsage = had('usage') && values.usages.length > 0 && !isCorrection;

  const slipGoes = isOtherMonth ? { basicCharge: undefined, unitPrice: undefined } : {};
  const terms = { ...(isOtherFuel ? {} : previous.terms), ...slipGoes, ...values.terms };
  const billed = withEarlierBill(items, previous, !isOtherFuel && !isOtherMonth && !isOtherUsage);
  const question = calculationOf(billed, terms, values, lang);
  const staysComparison = previous.compare && question.items.length === previous.items.length;
  return { ...question, compare: question.compare ?? staysComparison, carried: carriedSlots(question, values) };
}
