import { isHomeEnergy } from '../../../core/energy.js';
import { numberOf } from '../../../core/month.js';
import type { Calculation } from '../../question.js';
import type { Reading } from '../bills/bills.js';
import { leansOnTheBill } from '../bills/dating.js';
import { bareYearOf, statesAYear } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { type Context, fuelOfItem } from './context.js';
import { cues, givesUsage, monthsOf, namesSite } from './edit.js';

interface Message {
  reading: Reading;
  previous: Calculation;
}

/** 次のお客様, or a bare 次 that opens the message. */
export function closesTheCase({ roles: { scan, nodes } }: Pick<Reading, 'roles'>): boolean {
  const [first, second] = nodes;
  const opensWithNext =
    first?.kind === 'word' &&
    is(first, 'next') &&
    (!second || second.isSpaced || is(second, 'comma', 'stop', 'ending', 'filler')) &&
    !is(second, 'site');
  return scan.tags.has('new-customer') || opensWithNext;
}

/** After 続いて nothing of the last contract is left, but the month that is being talked about. */
export function caseFor(reading: Reading, context: Context | undefined): Context | undefined {
  if (!context?.calculation || !cues({ reading }, 'next-contract')) return context;
  const { lang, calculation } = context;
  const items = monthsOf(calculation.items).map((month) => ({ month }));
  return items.length === 1 ? { lang, calculation: { kind: 'calculation', lang, items, terms: {} } } : { lang };
}

export function namesAValue({ bills, months, leftOut, terms, days, roles }: Reading): boolean {
  const { contract, dates, basis, change, loneDial, sites, figures } = roles;
  const lists = [
    bills,
    months,
    leftOut,
    Object.keys(terms),
    contract.energies,
    contract.suppliers,
    sites,
    figures('sites'),
    dates.filter(bareYearOf),
  ];
  return lists.some(({ length }) => length > 0) || [basis, change, loneDial, days].some((value) => value !== undefined);
}

export function isUnusual({ items, terms }: Calculation): boolean {
  return (
    Object.values(terms).some(Boolean) ||
    items.some(({ energy, supplier }) => supplier || (energy && !isHomeEnergy(energy)))
  );
}

const isComplete = ({ bills, roles }: Reading): boolean =>
  bills.length > 0 &&
  bills.every(({ month, usage, billed, fuel }) => month && fuel && (usage ?? billed)) &&
  roles.dates.some((when) => !leansOnTheBill(when) && !is(when, 'next-reading'));

/** A month close by, of the same fuel and size, is the same customer's. */
function isLikeTheLast({ reading: { bills }, previous: { items } }: Message): boolean {
  return bills.every(({ month, fuel, usage }) =>
    items.some((item) => {
      const step = month && item.month ? Math.abs(numberOf(month.month) - numberOf(item.month.month)) : 0;
      const size = usage && item.usage ? Number(usage) / Number(item.usage) : 1;
      return (!item.energy || fuelOfItem(item) === fuel) && (step <= 3 || step >= 9) && size > 0.2 && size < 5;
    }),
  );
}

const isLinked = (message: Message): boolean =>
  is(message.reading.roles.nodes[0], 'link') ||
  cues(message, 'add', 'same', 'another-site') ||
  (message.reading.isPlain && cues(message, 'correction', 'is-not', 'only', 'too'));

const asksInWords = ({ reading: { roles } }: Message): boolean =>
  roles.nodes.some((node) => is(node, 'question') && is(node, 'stop', 'ending') && says(node.clause, 'content'));

/** The first that holds says whether a message edits the open case. */
const REASONS: readonly { name: string; holds: (message: Message) => unknown; edits: boolean }[] = [
  {
    name: 'it names one of the sites',
    holds: (message) =>
      message.previous.items.some((item) => namesSite(message, item)) && !cues(message, 'subject', 'whether'),
    edits: true,
  },
  {
    name: 'it points at the case',
    holds: (message) =>
      !namesAValue(message.reading) &&
      message.reading.isPlain &&
      (message.reading.compares || cues(message, 'total', 'why', 'without', 'how-much')),
    edits: true,
  },
  {
    name: 'なぜその金額になるのか and 残りの合計は？',
    holds: (message) =>
      !namesAValue(message.reading) &&
      !cues(message, 'subject') &&
      (cues(message, 'total') || (cues(message, 'why') && cues(message, 'that'))),
    edits: true,
  },
  { name: 'it holds no value', holds: ({ reading }) => !namesAValue(reading), edits: false },
  {
    name: 'a whole bill that carries on',
    holds: (message) =>
      isComplete(message.reading) && isLinked(message) && (message.reading.isPlain || !isUnusual(message.previous)),
    edits: true,
  },
  {
    name: 'a whole bill of a month close by',
    holds: (message) =>
      isComplete(message.reading) &&
      message.reading.isPlain &&
      !message.reading.roles.dates.some(statesAYear) &&
      isLikeTheLast(message) &&
      (!message.reading.asks || !message.previous.items.some(({ usage }) => usage)),
    edits: true,
  },
  { name: 'any other whole bill', holds: ({ reading }) => isComplete(reading), edits: false },
  {
    name: "30㎥の値引きは？ may be the next customer, who must not get the last one's propane",
    holds: (message) =>
      givesUsage(message) &&
      cues(message, 'discount') &&
      !isLinked(message) &&
      !cues(message, 'supposing', 'correction') &&
      isUnusual(message.previous) &&
      message.previous.items.every(({ usage }) => usage) &&
      message.reading.roles.sites.length === 0,
    edits: false,
  },
  {
    name: 'a figure',
    holds: (message) =>
      givesUsage(message) ||
      message.reading.roles.change ||
      message.reading.roles.loneDial ||
      message.reading.terms.basicCharge ||
      message.reading.terms.unitPrice,
    edits: true,
  },
  {
    name: 'プロパンは対象？',
    holds: (message) =>
      message.reading.months.length + message.reading.bills.length === 0 && cues(message, 'whether', 'subject'),
    edits: false,
  },
  {
    name: 'なぜ1月は少ない？',
    holds: (message) =>
      cues(message, 'subject') || (cues(message, 'why') && !message.reading.isPlain && !message.reading.compares),
    edits: false,
  },
  { name: 'values and nothing more', holds: ({ reading }) => reading.isPlain, edits: true },
  {
    name: 'the month that was asked for',
    holds: ({ reading, previous }) => reading.months.length > 0 && previous.items.some(({ month }) => !month),
    edits: true,
  },
  {
    name: 'a request about a value',
    holds: (message) =>
      cues(message, 'how-much', 'same', 'add', 'drop', 'only', 'total', 'correction', 'check', 'supposing') ||
      message.reading.compares ||
      (message.reading.months.length > 0 && cues(message, 'discount', 'link')),
    edits: true,
  },
  {
    name: 'a statement about the bill',
    holds: (message) =>
      !asksInWords(message) &&
      (message.reading.bills.length > 0 ||
        message.reading.roles.contract.suppliers.length > 0 ||
        message.reading.roles.contract.energies.some(({ energy }) => energy) ||
        Object.keys(message.reading.terms).length > 0 ||
        message.reading.roles.dates.some(({ isNamed }) => isNamed)),
    edits: true,
  },
];

export function editsTheCase(reading: Reading, previous: Calculation): boolean {
  return REASONS.find(({ holds }) => holds({ reading, previous }))?.edits ?? false;
}
