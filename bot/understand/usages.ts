import type { Energy, Fuel } from '../../core/energy.js';
import { LIMITS } from '../question.js';
import { InvalidInput } from './invalid.js';
import { follows, type MentionOf, ofKind, type Place, type Scan, textAfter, textBefore } from './mention.js';
import type { Period } from './ranges.js';

export interface Usage extends Place {
  text: string;
  amount: string;
  fuel?: Fuel;
  /** Only as the message states it: kWh alone leaves the voltage open. */
  energy?: Energy;
  /** The message names two energies for it, or doubts the one that it names. */
  isEnergyInDoubt: boolean;
  supplier?: string;
}

type Quantity = MentionOf<'quantity'>;

/** In a longer story, a number with no unit is as likely to be anything else. */
const SHORT = 60;
const LABEL_THEN_NUMBER = /^(?:[ :はがで=の]|使用量|usage|is|was){0,5}$/i;
const LISTED = /^ ?(?:[,、・/と]|and|, and) ?$/i;
const ALTERNATIVE = /^(?:の(?:場合|とき))?(?:[ ,、・/とや]|and|vs){1,4}$/i;
const FUEL_THEN_SUPPLIER = /^(?:[はがも:]| is | from | with ) ?$/i;
const SUM_BEFORE = /(?:計|合わせて|あわせて|全部で|トータル|[ヶかカケヵ箇]月[間分]?で|total(?: of)?)[ :はがで]*$/i;
const DOUBTED = /^か(?:どうか|不明|[わ分]か|も)/;
const RUN_TOGETHER = /^(?: ?(?:~|-|から|か|to|or) ?|[,.e ])$/i;

/** Labels come all before their figures (低圧300kWh 高圧5000kWh), or all after. */
function labelFor<Label extends Place>(
  target: Place,
  targets: readonly Place[],
  labels: readonly Label[],
): Label | undefined {
  const before = labels.findLast(({ end }) => end <= target.start);
  const after = labels.find(({ start }) => start >= target.end);
  const labelsLead = (labels[0]?.start ?? 0) < (targets[0]?.start ?? 0);
  return labelsLead ? (before ?? after) : (after ?? before);
}

/** The fuel of a number with no unit, where its place in the sentence shows it to be a usage. */
function fuelByPlace(
  scan: Scan,
  number: Quantity,
  periods: readonly Period[],
  measured: readonly Quantity[],
): Fuel | undefined {
  const label = ofKind(scan, 'energy').find((energy) => follows(scan, energy, number, LABEL_THEN_NUMBER));
  if (label && !measured.some(({ fuel }) => fuel === label.fuel)) return label.fuel;
  const all = ofKind(scan, 'quantity');
  const next = all[all.indexOf(number) + 1];
  const monthCount = periods.flatMap(({ months }) => months).length;
  const isInList =
    (next && follows(scan, number, next, LISTED)) ||
    periods.some((period) => follows(scan, period, number, LABEL_THEN_NUMBER));
  return isInList && monthCount === all.length ? (measured[0]?.fuel ?? ofKind(scan, 'energy')[0]?.fuel) : undefined;
}

/** "20~30㎥" and "30,5㎥" are no one usage, though "9月 25 30㎥" may hold two figures. */
function runsInto(scan: Scan, number: Quantity, quantity: Quantity): boolean {
  const isWordApart = follows(scan, number, quantity, /^ $/) && !/^\d{3}\D/.test(quantity.text);
  return !number.fuel && !isWordApart && follows(scan, number, quantity, RUN_TOGETHER);
}

/** Whether numbers with no unit, and no telling place, are the usages all the same. */
function areBareUsages(scan: Scan, all: readonly Quantity[], periods: readonly Period[], isTerse: boolean): boolean {
  const [first, ...others] = all;
  if (!first || all.some(({ fuel }) => fuel)) return false;
  if (others.length > 0) {
    return isTerse && periods.length === 0 && others.every((next, at) => follows(scan, all[at] ?? next, next, LISTED));
  }
  const isLabelled = /(?:使用量|usage|used)[ :はが]*$/i.test(textBefore(scan, first));
  return (
    isTerse || isLabelled || (periods.length > 0 && ofKind(scan, 'energy').length > 0 && scan.text.length <= SHORT)
  );
}

function quantitiesUsed(scan: Scan, periods: readonly Period[], isTerse: boolean): Quantity[] {
  const all = ofKind(scan, 'quantity');
  if (all.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  const measured = all.filter(({ fuel }) => fuel);
  const [named, another] = new Set(ofKind(scan, 'energy').map(({ fuel }) => fuel));
  const takesBare = areBareUsages(scan, all, periods, isTerse);

  return all.flatMap((quantity, index) => {
    const before = all[index - 1];
    if (quantity.fuel) {
      const isUnclear = before && runsInto(scan, before, quantity) && !fuelByPlace(scan, before, periods, measured);
      return isUnclear ? [] : quantity;
    }
    const fuel = fuelByPlace(scan, quantity, periods, measured);
    return fuel || takesBare ? { ...quantity, fuel: fuel ?? (another ? undefined : named) } : [];
  });
}

/** "電気は関電" ties a supplier to a fuel; any other goes by its place. */
function supplierFor(scan: Scan, quantity: Quantity, quantities: readonly Quantity[]): string | undefined {
  const fuelTiedTo = (supplier: Place): Fuel | undefined =>
    ofKind(scan, 'energy').find((energy) => follows(scan, energy, supplier, FUEL_THEN_SUPPLIER))?.fuel;
  const suppliers = ofKind(scan, 'supplier');
  const tied = suppliers.find((supplier) => quantity.fuel && fuelTiedTo(supplier) === quantity.fuel);
  const untied = suppliers.filter((supplier) => !fuelTiedTo(supplier));
  return (tied ?? labelFor(quantity, quantities, untied))?.id;
}

/** The figures that are usages, each with the energy and supplier named for it. */
export function usagesOf(scan: Scan, periods: readonly Period[], isTerse: boolean): Usage[] {
  const quantities = quantitiesUsed(scan, periods, isTerse);
  return quantities.map((quantity) => {
    const { start, end, text, amount, fuel } = quantity;
    if (amount.startsWith('-')) throw new InvalidInput('negative-usage');
    if (Number(amount) > LIMITS.usage) throw new InvalidInput('usage-too-large');
    const sameFuel = quantities.filter((other) => other.fuel === fuel);
    const energies = ofKind(scan, 'energy').filter((label) => label.energy && label.fuel === fuel);
    const energy = labelFor(quantity, sameFuel, energies)?.energy;
    const isEnergyInDoubt =
      new Set(energies.map((label) => label.energy)).size > sameFuel.length ||
      energies.some((label) => DOUBTED.test(textAfter(scan, label)));
    const supplier = supplierFor(scan, quantity, quantities);
    return { start, end, text, amount, fuel, energy, isEnergyInDoubt, supplier };
  });
}

/** A month has one usage of each energy. Several stand only when listed; else a labelled one does, or none. */
export function withoutRivals(scan: Scan, usages: readonly Usage[]): Usage[] | undefined {
  const sortOf = ({ fuel, energy, supplier }: Usage): string => [fuel, energy, supplier].join();
  const rivals = usages.filter((usage) =>
    usages.some((other) => sortOf(other) === sortOf(usage) && other.amount !== usage.amount),
  );
  if (rivals.slice(1).every((usage, at) => follows(scan, rivals[at] ?? usage, usage, ALTERNATIVE))) return [...usages];
  const chosen = rivals.find((usage) => /(?:合計|今回|this time|total)[ :はがで]*$/i.test(textBefore(scan, usage)));
  return chosen && usages.filter((usage) => usage === chosen || !rivals.includes(usage));
}

/** "3か月で合計90㎥" does not say how much fell in each month. */
export function isSumOverMonths(scan: Scan, usage: Place): boolean {
  return SUM_BEFORE.test(textBefore(scan, usage)) || /^ (?:in total|altogether|combined)/i.test(textAfter(scan, usage));
}
