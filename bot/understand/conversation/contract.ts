import type { Item } from '../../question.js';
import { isSameBill } from '../bills/statement.js';
import { contractIn, usualEnergy } from '../calculation.js';
import { isFollowedBy, isLabelled } from '../roles/conditions.js';
import type { Tag } from '../scan/token.js';
import { fuelOfItem, mayBeOf } from './context.js';
import { corrects, cues, dropsFromAfar, type Edit, givesUsage, namesSite } from './edit.js';

/** ガスだけだと？ keeps what it names, and 電気は抜いて or 9月を除くと drops it. */
export const keepOrDrop: Edit = (items, turn) => {
  const { roles, leftOut, bills, months } = turn.parsed;
  const { energies, suppliers } = roles.contract;
  const namedWith =
    (cue: Tag) =>
    (item: Item): boolean =>
      energies.some(
        ({ at, fuel }) =>
          fuel === fuelOfItem(item) && (isFollowedBy(at, cue) || (isLabelled(at, cue) && at.node.isLatin)),
      );
  const isNamed = (item: Item): boolean =>
    namesSite(turn, item) || energies.some(({ fuel }) => fuel === fuelOfItem(item));
  // 電気は？ picks one fuel out, where 電気は高圧です corrects it and leaves the other.
  const saysMoreOfIt =
    givesUsage(turn) ||
    roles.change ||
    cues(turn, 'add', 'too') ||
    suppliers.length + bills.length > 0 ||
    energies.some(({ energy }) => energy);
  const choices: ((item: Item) => boolean)[] = [
    (item) => !givesUsage(turn) && namedWith('only')(item),
    (item) => items.some(namedWith('drop')) && !namedWith('drop')(item),
    (item) => cues(turn, 'drop') && items.some(isNamed) && !isNamed(item),
    (item) => !saysMoreOfIt && !cues(turn, 'drop') && isNamed(item),
  ];
  const dropped = dropsFromAfar(turn) && !givesUsage(turn) && !items.some(isNamed) ? months : leftOut;
  const left = items.filter(({ month }) => !dropped.some((out) => isSameBill(out, month)));
  return [...choices.map((keeps) => left.filter(keeps)), left].find(({ length }) => length > 0) ?? items;
};

/** A usage stays with a change of voltage or of gas, but 30 m³ is not 30 kWh. */
export const setEnergy: Edit = (items, turn) => {
  const { fuel, energy } = contractIn(turn.parsed);
  if (!fuel || givesUsage(turn) || cues(turn, 'drop')) return items;
  const isMeant = (item: Item): boolean => mayBeOf(fuel, item);
  if (items.some(isMeant))
    return items.map((item) =>
      isMeant(item) ? { ...item, energy: energy ?? item.energy ?? usualEnergy(fuel) } : item,
    );

  const had = turn.earlier.filter((item) => fuelOfItem(item) === fuel);
  const mendsUnit = corrects(turn) && cues(turn, 'unit', 'is-not', 'not');
  const others = items.map(({ month, supplier, usage }) => ({
    month,
    supplier,
    energy: energy ?? usualEnergy(fuel),
    usage: mendsUnit ? usage : had.find((item) => isSameBill(item.month, month))?.usage,
  }));
  return cues(turn, 'add') ? [...items, ...others] : others;
};

export const setSupplier: Edit = (items, { parsed }) => {
  const named = parsed.roles.contract.suppliers;
  const { fuel } = contractIn(parsed);
  return items.map((item) => {
    const supplier = named.findLast((one) => mayBeOf(one.fuel ?? fuel ?? fuelOfItem(item), item));
    return supplier ? { ...item, supplier: supplier.id } : item;
  });
};
