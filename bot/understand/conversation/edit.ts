import type { Calculation, Item } from '../../question.js';
import type { Parsed } from '../bills/bills.js';
import { says, type Tag } from '../scan/token.js';
import type { Test } from '../table.js';

export interface Incoming {
  parsed: Parsed;
}

/** One message, against the case that it edits. */
export interface Turn extends Incoming {
  previous: Calculation;
  earlier: readonly Item[];
}

/** Leaves the items as they are when the message does not call for it. */
export type Edit = (items: Item[], turn: Turn) => Item[];

export const cues = ({ parsed }: Incoming, ...tags: Tag[]): boolean => says(parsed.roles.scan, ...tags);

/** The same, for a table. */
export const cue =
  (...tags: Tag[]): Test<Incoming> =>
  (said) =>
    cues(said, ...tags);

export const isPlain = ({ parsed }: Incoming): boolean => parsed.roles.request.isPlain;
export const compares = ({ parsed }: Incoming): boolean => parsed.roles.request.compares;
export const givesAMonth = ({ parsed }: Incoming): boolean => parsed.months.length > 0;
/** Also one that is in doubt, or is another month's: the usage is then asked for. */
export const givesUsage = ({ parsed: { bills, doubt, roles } }: Incoming): boolean =>
  doubt !== undefined || bills.some(({ usage, billed }) => usage ?? (!billed && roles.usages.length > 0));

export function givesAValue({ parsed: { bills, months, leftOut, terms, days, roles } }: Incoming): boolean {
  const { contract, dates, basis, change, loneDial, sites, quantities } = roles;
  const years = dates.filter(({ point }) => point.kind === 'year');
  const lists = [
    bills,
    months,
    leftOut,
    Object.keys(terms),
    contract.energies,
    contract.suppliers,
    sites,
    quantities('sites'),
    years,
  ];
  return lists.some(({ length }) => length > 0) || [basis, change, loneDial, days].some((value) => value !== undefined);
}

/** 45でした mends the bill, where 45なら supposes another. */
export const corrects = (said: Incoming): boolean =>
  cues(said, 'correction', 'is-not', 'not') || (cues(said, 'past') && !cues(said, 'supposing', 'question'));

/** Whether the message names this item's site, in full or in part. A site that has only a number has no name. */
export function namesSite({ parsed: { roles } }: Incoming, { site }: Item): boolean {
  if (site === undefined || !Number.isNaN(Number(site))) return false;
  // The 一宮 of 一宮店, where no other site is named.
  const stem = site.length > 2 && roles.sites.length === 0 && !roles.nodes[0]?.isLatin ? site.slice(0, -1) : site;
  return roles.scan.text.includes(stem) || roles.sites.some(({ name }) => name.length > 1 && site.includes(name));
}

/** In 3月は引っ越すので抜いて the word to drop it stands apart from its month. */
export const dropsFromAfar = (said: Incoming): boolean =>
  cues(said, 'drop') && !cues(said, 'add', 'only') && said.parsed.leftOut.length === 0;
