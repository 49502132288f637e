import { Decimal } from 'decimal.js';
import type { Fuel } from '../../../core/energy.js';
import { type Item, LIMITS } from '../../question.js';
import { onlyFuel } from '../bills/parties.js';
import type { Bill } from '../bills/statement.js';
import { isSameBill } from '../bills/timing.js';
import { usualEnergy } from '../calculation.js';
import { InvalidInput } from '../invalid.js';
import { fuelOfWord } from '../roles/usages.js';
import { fuelOfItem } from './context.js';
import { corrects, cues, type Edit, givesUsage, monthsOf, namesSite, type Turn } from './edit.js';

const ratio = (one: string, other: string): number => Math.abs(Math.log((Number(one) + 1) / (Number(other) + 1)));

/** A number with no unit is for the item that lacks one, or else of the fuel whose usage it is nearest. */
function fuelMeant({ fuel, usage = '0' }: Bill, items: readonly Item[]): Fuel | undefined {
  const open = items.find((item) => !item.usage);
  const [nearest] = items.toSorted((one, other) => ratio(usage, one.usage ?? '0') - ratio(usage, other.usage ?? '0'));
  return fuel ?? fuelOfItem(open ?? nearest ?? {});
}

/** The items that a figure is meant for, narrowed by whatever the message points at. */
function targetsOf(bill: Bill, ofFuel: readonly Item[], turn: Turn): Item[] {
  const { roles } = turn.reading;
  const denied = roles.figures('denied').map(({ node }) => node.amount);
  const tests: ((item: Item) => unknown)[] = [
    (item) => bill.month && isSameBill(item.month, bill.month),
    (item) => (bill.site ? item.site === bill.site : namesSite(turn, item)),
    ({ usage }) => usage && denied.includes(usage),
    ({ usage }) => !usage,
    (item) =>
      item.site &&
      !ofFuel.some((other) => namesSite(turn, other)) &&
      corrects(turn) &&
      !cues(turn, 'each') &&
      item.site === ofFuel.at(-1)?.site &&
      denied.length === 0,
  ];
  return tests.reduce((kept, test) => (kept.some(test) ? kept.filter(test) : kept), [...ofFuel]);
}

function isNewSite(bill: Bill, items: readonly Item[], turn: Turn): boolean {
  const site = bill.site ?? turn.reading.roles.sites[0]?.name;
  const isKnown = items.some((item) => (bill.site ? item.site === bill.site : namesSite(turn, item)));
  if (isKnown || corrects(turn) || items.every(({ usage }) => !usage)) return false;
  const isSameMonth = !bill.month || items.some(({ month }) => isSameBill(month, bill.month));
  return cues(turn, 'another-site') || (isSameMonth && (site !== undefined || (cues(turn, 'add') && !bill.month)));
}

function withBill(items: Item[], bill: Bill, index: number, turn: Turn): Item[] {
  const { reading, previous } = turn;
  const fuel = fuelMeant(bill, items);
  const ofFuel = items.filter((item) => !item.energy || fuelOfItem(item) === fuel);
  const like = ofFuel.at(-1);
  const stated = {
    usage: bill.usage,
    billed: bill.billed,
    energy: bill.energy ?? like?.energy ?? usualEnergy(fuel),
    supplier: bill.supplier ?? (like ?? items[0])?.supplier,
  };
  const months = bill.month ? [bill.month] : monthsOf(like ? ofFuel : items);
  const fresh = (site?: string): Item[] =>
    (months.length > 0 ? months : [undefined]).map((month) => ({ ...stated, month, site, days: bill.days }));
  const adds = index > 0 || cues(turn, 'add') || reading.wantsAll || reading.compares;

  if (!like) return adds || cues(turn, 'too') ? [...items, ...fresh(bill.site)] : fresh(bill.site);
  if (isNewSite(bill, ofFuel, turn)) {
    const named = items.map((item) => (ofFuel.includes(item) ? { ...item, site: item.site ?? '1' } : item));
    return [
      ...named,
      ...fresh(bill.site ?? reading.roles.sites[0]?.name ?? String(new Set(named.map(({ site }) => site)).size + 1)),
    ];
  }
  if (bill.month && ofFuel.every(({ month }) => month && !isSameBill(month, bill.month))) {
    return adds || (cues(turn, 'too') && monthsOf(previous.items).length > 1)
      ? [...items, ...fresh(bill.site)]
      : fresh(bill.site);
  }
  const targets = targetsOf(bill, ofFuel, turn);
  return items.map((item) =>
    targets.includes(item)
      ? {
          ...item,
          ...stated,
          energy: bill.energy ?? item.energy ?? stated.energy,
          supplier: bill.supplier ?? item.supplier,
          month: bill.month ?? item.month,
          days: bill.days ?? item.days,
        }
      : item,
  );
}

/** 45なら？ sets the usage, 2月だけ60で mends one month, and もう1か所は3万kWh adds a site. */
export const setOrAddUsages: Edit = (items, turn) => {
  if (!givesUsage(turn)) return items;
  const bills = turn.reading.bills.filter(
    ({ isImplied, month }) => !isImplied || ![...items, ...turn.earlier].some((item) => isSameBill(item.month, month)),
  );
  const isOneForEach =
    bills.length > 1 &&
    bills.length === items.length &&
    bills.every(({ month, site, fuel }) => !month && !site && fuel === bills[0]?.fuel);
  if (isOneForEach) return items.map((item, index) => ({ ...item, usage: bills[index]?.usage }));
  // Several months that the case does not all hold are a new stretch for the same contract.
  const isNewStretch =
    monthsOf(bills).length > 1 &&
    !cues(turn, 'add', 'too') &&
    bills.some(({ month }) => !items.some((item) => isSameBill(item.month, month)));
  const start = isNewStretch
    ? items
        .map((item) => ({ ...item, month: bills[0]?.month }))
        .filter(
          (item, at, all) =>
            all.findIndex(({ energy, site }) => energy === item.energy && site === item.site) === at &&
            bills.some(({ fuel }) => !fuel || !item.energy || fuel === fuelOfItem(item)),
        )
    : items;
  return bills.reduce((edited, bill, index) => withBill(edited, bill, index, turn), start);
};

/** 倍なら？ and あと5㎥多かったら. */
export const scale: Edit = (items, turn) => {
  const { change } = turn.reading.roles;
  if (!change || givesUsage(turn)) return items;
  const fuel = ('plus' in change && fuelOfWord(change.at.node)) || onlyFuel(turn.reading.roles);
  const { months } = turn.reading;
  return items.map((item) => {
    const isMeant =
      (!fuel || fuelOfItem(item) === fuel) &&
      (months.length === 0 || months.some((month) => isSameBill(month, item.month))) &&
      (namesSite(turn, item) || !items.some((other) => namesSite(turn, other)));
    if (!item.usage || !isMeant) return item;
    const usage = (
      'plus' in change ? change.plus.plus(item.usage) : Decimal.mul(change.times, item.usage)
    ).toDecimalPlaces(6);
    if (usage.isNegative()) throw new InvalidInput('negative-usage');
    if (usage.gt(LIMITS.usage)) throw new InvalidInput('usage-too-large');
    return { ...item, usage: usage.toFixed() };
  });
};

/** 同じ店が3店舗なら？ */
export const repeatForSites: Edit = (items, turn) => {
  const count = Number(turn.reading.roles.figures('sites')[0]?.node.amount);
  const isOneSite = items.every(({ site }) => !site) && turn.earlier.length === 0;
  if (!Number.isInteger(count) || count < 2 || !isOneSite || givesUsage(turn)) return items;
  if (count * items.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  return items.flatMap((item) => Array.from({ length: count }, (_, index) => ({ ...item, site: String(index + 1) })));
};
