import type { Energy, Fuel } from '../../core/energy.js';
import { LIMITS } from '../question.js';
import { InvalidInput } from './invalid.js';
import { follows, type MentionOf, ofKind, type Place, type Scan } from './mention.js';
import type { Period } from './periods.js';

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

function quantitiesUsed(scan: Scan, periods: readonly Period[], isTerse: boolean): Quantity[] {
  const all = ofKind(scan, 'quantity');
  if (all.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  const measured = all.filter(({ fuel }) => fuel);
  const fuels = new Set(ofKind(scan, 'energy').map(({ fuel }) => fuel));
  const isLabelled = ({ start }: Place): boolean =>
    /(?:使用量|usage|used)[ :はが]*$/i.test(scan.text.slice(0, start).slice(-12));

  return all.flatMap((quantity, index) => {
    const before = all[index - 1];
    // "20~30㎥" and "30,5㎥" are no one usage.
    const isUnclear = before && !before.fuel && follows(scan, before, quantity, RUN_TOGETHER);
    if (quantity.fuel) {
      const isAfterSpace = before && scan.text[before.end] === ' ' && before.end + 1 === quantity.start;
      const stands =
        !isUnclear || (isAfterSpace && !/^\d{3}\D/.test(quantity.text)) || fuelByPlace(scan, before, periods, measured);
      return stands ? [quantity] : [];
    }
    const fuel = fuelByPlace(scan, quantity, periods, measured);
    if (fuel) return [{ ...quantity, fuel }];
    if (
      isTerse &&
      periods.length === 0 &&
      measured.length === 0 &&
      all.slice(1).every((next, at) => follows(scan, all[at] ?? next, next, LISTED))
    ) {
      return [{ ...quantity, fuel: fuels.size === 1 ? [...fuels][0] : undefined }];
    }
    const isTheUsage =
      all.length === 1 &&
      (isTerse || isLabelled(quantity) || (periods.length > 0 && fuels.size > 0 && scan.text.length <= SHORT));
    return isTheUsage ? [{ ...quantity, fuel: fuels.size === 1 ? [...fuels][0] : undefined }] : [];
  });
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
      energies.some((label) => DOUBTED.test(scan.text.slice(label.end, label.end + 8)));
    const supplier = labelFor(quantity, quantities, ofKind(scan, 'supplier'))?.id;
    return { start, end, text, amount, fuel, energy, isEnergyInDoubt, supplier };
  });
}

/** One month has one usage of each energy. Several are worked out only when they are listed; else a labelled one stands. */
export function withoutRivals(scan: Scan, usages: readonly Usage[]): Usage[] | undefined {
  const sortOf = ({ fuel, energy, supplier }: Usage): string => [fuel, energy, supplier].join();
  const rivals = usages.filter((usage) =>
    usages.some((other) => sortOf(other) === sortOf(usage) && other.amount !== usage.amount),
  );
  if (rivals.slice(1).every((usage, at) => follows(scan, rivals[at] ?? usage, usage, ALTERNATIVE))) return [...usages];
  const chosen = rivals.find(({ start }) =>
    /(?:合計|今回|this time|total)[ :はがで]*$/i.test(scan.text.slice(Math.max(0, start - 12), start)),
  );
  return chosen && usages.filter((usage) => usage === chosen || !rivals.includes(usage));
}

/** No bill is as small as a subsidy on the same usage, so such an amount is somebody's idea of the discount. */
export function isPlausibleBill(bill: MentionOf<'bill'>, usages: readonly Usage[]): boolean {
  const ceilings = usages.map(({ amount, fuel }) => Number(amount) * (fuel === 'electricity' ? 8 : 40));
  return bill.isLabelled || Number(bill.amount) > Math.max(400, ceilings.length > 0 ? Math.min(...ceilings) : 0);
}

/** "3か月で合計90㎥" does not say how much fell in each month. */
export function isSumOverMonths({ text }: Scan, { start, end }: Place): boolean {
  return (
    /(?:合計|計|合わせて|あわせて|全部で|トータル|[ヶかカケヵ箇]月[間分]?で|total(?: of)?)[ :はがで]*$/i.test(
      text.slice(0, start).slice(-12),
    ) || /^ (?:in total|altogether|combined)/i.test(text.slice(end, end + 12))
  );
}
