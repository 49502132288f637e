import { Decimal } from 'decimal.js';
import type { Fuel } from '../../../core/energy.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import type { Item } from '../../question.js';
import { siteCount } from '../bills/sites.js';
import { isSameBill, monthsOf, type StatedBill } from '../bills/statement.js';
import { usualEnergy } from '../calculation.js';
import { validUsage } from '../roles/usages.js';
import { type Decisions, decide, either, not, row, type Test } from '../table.js';
import { fuelOfItem, holdsMonth, mayBeOf } from './context.js';
import { corrects, cue, cues, type Edit, givesUsage, namesSite, type Turn } from './edit.js';

interface Placing extends Turn {
  bill: StatedBill;
  /** The case's items of the same fuel. */
  peers: readonly Item[];
  isFirst: boolean;
}

const isAtItsSite = (placing: Placing, item: Item): boolean =>
  placing.bill.site ? item.site === placing.bill.site : namesSite(placing, item);
const siteNamed = ({ bill, parsed }: Placing): string | undefined => bill.site ?? parsed.roles.sites[0]?.name;

const newFuel: Test<Placing> = ({ peers }) => peers.length === 0;
const newMonth: Test<Placing> = ({ bill, peers }) =>
  bill.month && peers.every(({ month }) => month) && !holdsMonth(peers, bill.month);
const mayBeANewSite: Test<Placing> = (placing) =>
  !corrects(placing) &&
  placing.peers.some(({ usage }) => usage) &&
  !placing.peers.some((item) => isAtItsSite(placing, item));
const adds = either<Placing>(
  not(({ isFirst }) => isFirst),
  cue('add'),
  ({ parsed: { roles } }) => roles.request.wantsAll || roles.request.compares,
);

/** What a usage does to the case. With no row that holds, it mends the items that it points at. */
const PLACINGS: Decisions<Placing, 'join' | 'replace' | 'new-site'> = [
  row('2月 45㎥ ⇒ 電気も300kWh', 'join', newFuel, either(adds, cue('too'))),
  row('2月 45㎥ ⇒ and 260 kWh?', 'replace', newFuel),
  row('2月 300㎥ ⇒ もう1か所は95㎥', 'new-site', mayBeANewSite, cue('another-site')),
  row('2月 45㎥ ⇒ C店は250㎥', 'new-site', mayBeANewSite, not(newMonth), siteNamed),
  row('2月 45㎥ ⇒ 250㎥を追加', 'new-site', mayBeANewSite, cue('add'), ({ bill }) => !bill.month),
  row('2月 45㎥ ⇒ 3月の40㎥を足して', 'join', newMonth, adds),
  row(
    '1月45㎥ 2月50㎥ ⇒ 3月も40㎥',
    'join',
    newMonth,
    cue('too'),
    ({ previous }) => monthsOf(previous.items).length > 1,
  ),
  row('2月 45㎥ ⇒ じゃあ3月は40', 'replace', newMonth),
];

const distanceBetween = (one: string, other = '0'): number =>
  Math.abs(Math.log((Number(one) + 1) / (Number(other) + 1)));

/** A number with no unit is for the item that lacks one, or else of the fuel whose usage it is nearest. */
function fuelMeant({ fuel, usage = '0' }: StatedBill, items: readonly Item[]): Fuel | undefined {
  const [nearest = {}] = items.toSorted(
    (one, other) => distanceBetween(usage, one.usage) - distanceBetween(usage, other.usage),
  );
  return fuel ?? fuelOfItem(items.find((item) => !item.usage) ?? nearest);
}

/** The items that a figure is meant for, narrowed by each thing that the message points at. */
function targetsOf(placing: Placing): readonly Item[] {
  const { bill, peers, parsed } = placing;
  const denied = parsed.roles.quantities('denied').map(({ node }) => node.amount);
  const mendsTheLastSite =
    corrects(placing) &&
    !cues(placing, 'each') &&
    denied.length === 0 &&
    !peers.some((item) => isAtItsSite(placing, item));
  const narrowings: Test<Item>[] = [
    ({ month }) => bill.month && isSameBill(month, bill.month),
    (item) => isAtItsSite(placing, item),
    ({ usage }) => usage && denied.includes(usage),
    ({ usage }) => !usage,
    ({ site }) => mendsTheLastSite && site === peers.at(-1)?.site,
  ];
  return narrowings.reduce((kept, test) => (kept.some(test) ? kept.filter(test) : kept), peers);
}

function withBill(items: Item[], bill: StatedBill, isFirst: boolean, turn: Turn): Item[] {
  const fuel = fuelMeant(bill, items);
  const peers = items.filter((item) => mayBeOf(fuel, item));
  const placing = { ...turn, bill, peers, isFirst };
  const over = (item: Item): Item => ({
    month: bill.month ?? item.month,
    energy: bill.energy ?? item.energy ?? usualEnergy(fuel),
    supplier: bill.supplier ?? item.supplier,
    site: item.site,
    usage: bill.usage,
    billed: bill.billed,
    days: bill.days ?? item.days,
  });
  const months = bill.month ? [bill.month] : monthsOf(peers.length > 0 ? peers : items);
  const [energy, supplier] = [peers.at(-1)?.energy, (peers.at(-1) ?? items[0])?.supplier];
  const made = (site = bill.site): Item[] =>
    (months.length > 0 ? months : [undefined]).map((month) => over({ month, energy, supplier, site }));

  switch (decide(PLACINGS, placing)) {
    case 'join':
      return [...items, ...made()];
    case 'replace':
      return made();
    case 'new-site': {
      const named = items.map((item) =>
        peers.includes(item) ? { ...item, site: item.site ?? turn.previous.loneSite ?? '1' } : item,
      );
      return [...named, ...made(siteNamed(placing) ?? String(new Set(peers.map(({ site }) => site)).size + 1))];
    }
    default: {
      const targets = targetsOf(placing);
      return items.map((item) => (targets.includes(item) ? over(item) : item));
    }
  }
}

/** Several months that the case does not all hold are a new stretch: of the case, only its contracts are left. */
function startFor(items: Item[], bills: readonly StatedBill[], turn: Turn): Item[] {
  const months = monthsOf(bills);
  if (months.length === 1 && items.every(({ usage, energy }) => !usage && !energy))
    return [{ ...items[0], month: months[0] }];
  if (months.length <= 1 || cues(turn, 'add', 'too') || months.every((month) => holdsMonth(items, month))) return items;
  const contracts = distinctBy(items, ({ energy, site }) => `${energy} ${site}`).filter((item) =>
    bills.some(({ fuel }) => !fuel || mayBeOf(fuel, item)),
  );
  return contracts.map((item) => ({ ...item, month: months[0] }));
}

/** 45なら？ sets the usage, 2月だけ60で mends one month, and もう1か所は3万kWh adds a site. */
export const setOrAddUsages: Edit = (items, turn) => {
  if (!givesUsage(turn) || givesOnePart(items, turn)) return items;
  const bills = turn.parsed.bills.filter(
    ({ isImplied, month }) => !isImplied || !holdsMonth([...items, ...turn.earlier], month),
  );
  const isOneForEach =
    bills.length > 1 &&
    bills.length === items.length &&
    bills.every(({ month, site, fuel }) => !month && !site && fuel === bills[0]?.fuel);
  const [only, another] = items;
  if (only && !another && bills.length > 1 && bills.length === siteCount(turn.parsed.roles))
    return bills.map(({ site, usage, month }, index) => ({
      ...only,
      site: site ?? String(index + 1),
      usage,
      month: month ?? only.month,
    }));
  if (isOneForEach) return items.map((item, index) => ({ ...item, usage: bills[index]?.usage }));
  return bills.reduce((edited, bill, index) => withBill(edited, bill, index === 0, turn), startFor(items, bills, turn));
};

const givesOnePart = (items: readonly Item[], turn: Turn): boolean =>
  turn.parsed.roles.quantities('time-band').length === 1 &&
  turn.parsed.bills.length === 1 &&
  (turn.previous.parts !== undefined || cues(turn, 'too', 'add')) &&
  items.some((item) => fuelOfItem(item) === 'electricity' && item.usage);

/** 夜間も330kWh adds a part. 夜は360 mends one, and since the case does not know which, the whole is asked for. */
export const addOrMendPart: Edit = (items, turn) => {
  if (!givesOnePart(items, turn)) return items;
  const part = cues(turn, 'too', 'add') ? turn.parsed.bills[0]?.usage : undefined;
  return items.map((item) =>
    fuelOfItem(item) === 'electricity'
      ? { ...item, usage: part && validUsage(Decimal.add(item.usage ?? 0, part).toFixed()) }
      : item,
  );
};
