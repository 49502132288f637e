import type { Calculation, Doubt } from '../../question.js';
import type { Parsed } from '../bills/bills.js';
import { quoted } from '../bills/quoted.js';
import type { Node } from '../roles/when.js';
import { is, says, type TokenOf } from '../scan/token.js';
import { type Decisions, decide, row } from '../table.js';
import { verdictOnDate } from './dates.js';
import { aside, type Typed, unread, used, type Verdict } from './entry.js';
import { verdictOnNumber } from './numbers.js';

// Every number, date, company and request of a message is used, set aside by a named rule, or unread.

export type Entry = Verdict & { node: Node };

const SUPPLIERS: Decisions<Typed<TokenOf<'supplier'>>, Verdict> = [
  row('東京ガス 30㎥', used('supplier'), ({ node, question }) =>
    question.items.some(({ supplier }) => supplier === node.id),
  ),
  row(
    '前は東京ガス。30㎥',
    aside('former, denied or somebody else’s'),
    ({ node, parsed }) => !parsed.roles.contract.suppliers.some(({ at, id }) => at.node === node && id === node.id),
  ),
  row('あおばでんき おうちでんき 300kWh', aside('neither name has prices'), ({ node, parsed: { roles }, question }) =>
    [node.id, ...question.items.map(({ supplier }) => supplier)].every((id) => id && roles.scan.text.includes(id)),
  ),
  row('電気は関電、ガスは30㎥', aside('supplies the other fuel'), ({ node, parsed }) =>
    parsed.roles.contract.suppliers.some(
      ({ at, fuel }) => at.node === node && fuel && parsed.bills.every((bill) => bill.fuel !== fuel),
    ),
  ),
  row(
    '東邦ガスで30㎥。東京ガスも値引きする',
    aside('the usage has its own supplier'),
    ({ node, parsed, question }) =>
      parsed.roles.contract.suppliers.some(
        ({ at: { node: own }, id }) =>
          question.items.some(({ supplier }) => supplier === id) && own.clause !== node.clause,
      ),
    // 東京ガス、東邦ガス is a list, and tells nothing of either.
    ({ node }) => says(node.clause, 'content', 'topic', 'too', 'past', 'contrast', 'discount', 'elsewhere'),
  ),
];

/** A word that asks for something, where the message is taken to ask it. */
function verdictOnRequest({ node, parsed, question }: Typed): Verdict | undefined {
  const { compares, wantsBeforeTax, wantsPerDay } = parsed.roles.request;
  if ((wantsBeforeTax && is(node, 'before-tax')) || (wantsPerDay && is(node, 'per-day'))) return used('request');
  if (!compares || !is(node, 'compare') || says(node.clause, 'content')) return undefined;
  return question.compare || parsed.bills.length > 1 ? used('request') : unread('nothing to compare with');
}

/** Only a check rests on whose tariff it is. */
function verdictOnBrand({ node, parsed, question }: Typed): Verdict {
  const isChecked = question.items.some(({ billed, usage, supplier, site }) => billed && usage && !supplier && !site);
  const labelsAFigure =
    parsed.roles.nodes[parsed.roles.nodes.indexOf(node) + 1]?.kind === 'number' &&
    !parsed.roles.usages.some(({ at }) => at.opener === node);
  return isChecked && !labelsAFigure
    ? unread('could be the supplier', 'supplier-unclear')
    : aside('a name that prices nothing');
}

function verdictOn(node: Node, parsed: Parsed, question: Calculation): Verdict | undefined {
  switch (node.kind) {
    case 'when':
      return verdictOnDate({ node, parsed, question });
    case 'supplier':
      return decide(SUPPLIERS, { node, parsed, question }) ?? unread('could be the supplier', 'supplier-unclear');
    case 'text':
      return is(node, 'brand') ? verdictOnBrand({ node, parsed, question }) : undefined;
    case 'code':
      return aside('identifier');
    default:
      return node.kind === 'word' ? verdictOnRequest({ node, parsed, question }) : undefined;
  }
}

export function ledgerOf(parsed: Parsed, question: Calculation): Entry[] {
  const entries: Entry[] = [];
  for (const [role, quantities] of parsed.roles.numberRoles)
    for (const at of quantities) entries.push({ node: at.node, ...verdictOnNumber({ parsed, question, ...at }, role) });
  for (const node of parsed.roles.nodes) {
    const verdict = verdictOn(node, parsed, question);
    if (verdict) entries.push({ node, ...verdict });
  }
  return entries.sort((one, other) => one.node.start - other.node.start);
}

const MOST_NAMED = 10;

/** What is unread is named. Where a figure is about to be given, what could change it is asked about instead. */
export function balanceOf(parsed: Parsed, question: Calculation): { unread?: string[]; doubt?: Doubt } {
  const open = ledgerOf(parsed, question).filter(({ fate }) => fate === 'unread');
  if (open.length === 0) return {};
  const wordsOf = (entries: Entry[]): string[] =>
    [...new Set(entries.map(({ node }) => quoted(node, parsed.roles)))].slice(0, MOST_NAMED);
  const isWhole = question.items.every(({ month, energy, usage, billed }) => month && energy && (usage ?? billed));
  const cause = isWhole ? open.find(({ stops }) => stops)?.stops : undefined;
  return {
    unread: wordsOf(open),
    doubt: cause && { cause, words: wordsOf(open.filter(({ stops }) => stops === cause)) },
  };
}
