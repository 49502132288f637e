import { Decimal } from 'decimal.js';
import type { Item } from '../../question.js';
import { onlyFuel } from '../bills/parties.js';
import { repeatedAt, siteCount } from '../bills/sites.js';
import { isSameBill } from '../bills/statement.js';
import { fuelOfNode } from '../roles/fuels.js';
import { validUsage } from '../roles/usages.js';
import { fuelOfItem } from './context.js';
import { cues, type Edit, givesAMonth, givesUsage, namesSite } from './edit.js';

/** 倍なら？ and あと5㎥多かったら, for the fuel, months and sites that are named, or else for all. */
export const scale: Edit = (items, turn) => {
  const { roles, months } = turn.parsed;
  const { change } = roles;
  if (!change || givesUsage(turn)) return items;
  const fuel = ('plus' in change && fuelOfNode(change.at.node)) || onlyFuel(roles);
  const isOfOneSite = items.some((item) => namesSite(turn, item));
  const isMeant = (item: Item): boolean =>
    (!fuel || fuelOfItem(item) === fuel) &&
    (months.length === 0 || months.some((month) => isSameBill(month, item.month))) &&
    (!isOfOneSite || namesSite(turn, item));
  const changed = (usage: string): Decimal =>
    'plus' in change ? change.plus.plus(usage) : Decimal.mul(change.times, usage);
  return items.map((item) =>
    item.usage && isMeant(item)
      ? { ...item, usage: validUsage(changed(item.usage).toDecimalPlaces(6).toFixed()) }
      : item,
  );
};

/** 同じ店が3店舗なら？ repeats the one site's bills for each. */
export const repeatForSites: Edit = (items, turn) => {
  const count = siteCount(turn.parsed.roles);
  const isOneSite = turn.earlier.length === 0 && items.every(({ site }) => !site);
  return count && isOneSite && !givesUsage(turn) ? repeatedAt(count, items) : items;
};

/** 北店も同じ量で足して adds a site with the last one's usage. */
export const addLikeSite: Edit = (items, turn) => {
  const [site, another] = turn.parsed.roles.sites;
  const isNew = site && !another && !items.some((item) => namesSite(turn, item)) && !siteCount(turn.parsed.roles);
  if (!isNew || givesUsage(turn) || givesAMonth(turn) || !cues(turn, 'same') || !cues(turn, 'add', 'too')) return items;
  const last = items.filter((item) => item.site === items.at(-1)?.site);
  return [
    ...items.map((item) => ({ ...item, site: item.site ?? turn.previous.loneSite ?? '1' })),
    ...last.map((item) => ({ ...item, site: site.name })),
  ];
};
