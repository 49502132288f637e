import { isHomeEnergy } from '../../../core/energy.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Calculation, Item, Question, QuestionOf, Slot, Terms } from '../../question.js';
import type { Parsed } from '../bills/bills.js';
import { asPairs } from '../bills/comparison.js';
import { isSameBill } from '../bills/statement.js';
import { calculationOf, withoutSlip } from '../calculation.js';
import { says } from '../scan/token.js';
import { scopeOf } from '../scope.js';
import { setBilled } from './billed.js';
import { type Context, fuelOfItem } from './context.js';
import { keepOrDrop, setEnergy, setSupplier } from './contract.js';
import { corrects, cues, type Edit, givesAMonth, givesAValue, givesUsage, type Turn } from './edit.js';
import { withLoneNumberPlaced } from './lone-number.js';
import { relabel, relabelled, setOrAddMonths, withCountedMonths } from './months.js';
import { addLikeSite, repeatForSites, scale } from './scale.js';
import { compare, total } from './totals.js';
import { addOrMendPart, setOrAddUsages } from './usages.js';

/** In this order, each on what the one before leaves. */
const EDITS: readonly Edit[] = [
  keepOrDrop,
  relabel,
  setOrAddMonths,
  setOrAddUsages,
  addOrMendPart,
  scale,
  repeatForSites,
  addLikeSite,
  setEnergy,
  setSupplier,
  setBilled,
  total,
  compare,
];

/** A contract's terms stay with its fuel, and a slip's with its month. */
function termsAfter(items: readonly Item[], turn: Turn): Terms {
  const { previous, parsed } = turn;
  const shares = (test: (item: Item, old: Item) => boolean): boolean =>
    items.some((item) => previous.items.some((old) => test(item, old)));
  if (!shares((item, old) => !old.energy || fuelOfItem(item) === fuelOfItem(old))) return parsed.terms;
  const isSameSlip = corrects(turn) || shares((item, old) => !old.month || isSameBill(item.month, old.month));
  const kept = isSameSlip
    ? previous.terms
    : { ...withoutSlip(previous.terms), otherCharges: undefined, supplyChange: undefined };
  return { ...kept, ...parsed.terms };
}

function carriedSlots({ items, terms }: Calculation, turn: Turn): Slot[] {
  const { months, bills, roles, terms: stated } = turn.parsed;
  const isStated: Partial<Record<keyof Item, boolean>> = {
    month: months.length > 0,
    energy: roles.contract.energies.some(({ energy }) => energy) || items.every(({ energy }) => isHomeEnergy(energy)),
    supplier: roles.contract.suppliers.length > 0,
    usage: roles.change !== undefined || items.some((item) => bills.some(({ usage }) => usage && usage === item.usage)),
    billed: bills.some(({ billed }) => billed),
  };
  return [
    ...(Object.keys(isStated) as (keyof Item)[]).filter((slot) => !isStated[slot] && items.some((item) => item[slot])),
    ...(Object.keys(terms) as (keyof Terms)[]).filter((slot) => terms[slot] && !(slot in stated)),
  ];
}

/** "September was 465 kWh" is in the past tense, but tells of another bill. */
function replaces(turn: Turn): boolean {
  return givesAMonth(turn) && givesUsage(turn) ? cues(turn, 'correction', 'is-not', 'not') : corrects(turn);
}

/** The open case, with what this message sets, corrects, adds, drops, scales, compares or totals. */
export function edited(previous: Calculation, earlier: readonly Item[], said: Parsed, lang: Lang): Calculation {
  const parsed = withCountedMonths(withLoneNumberPlaced(said, previous), [...previous.items, ...earlier]);
  const turn = { parsed, previous, earlier };
  const items = EDITS.reduce((changed, edit) => edit(changed, turn), previous.items);
  const question = calculationOf(items, termsAfter(items, turn), { ...parsed, isEdit: true }, lang);
  const pairs = previous.compare && !cues(turn, 'total') ? asPairs(items) : undefined;
  const keepsUsage = !givesUsage(turn) && !parsed.roles.change && items.length === 1;
  return {
    ...question,
    ...(pairs && { items: pairs, compare: true }),
    readings: question.readings ?? (keepsUsage && parsed.months.length === 0 ? previous.readings : undefined),
    loneReading: question.loneReading ?? (keepsUsage ? previous.loneReading : undefined),
    follows: replaces(turn) || cues(turn, 'drop', 'only') || parsed.leftOut.length > 0 ? 'instead' : 'beside',
    carried: carriedSlots(question, turn),
  };
}

/** The same answers for another month, energy or supplier. */
export function rescoped(previous: QuestionOf<'faq'>, parsed: Parsed, lang: Lang): QuestionOf<'faq'> {
  const [old, stated] = [previous.scope, scopeOf(parsed)];
  const keepsMonths = parsed.months.length === 0 && old.months.length > 0;
  const scope = {
    months: keepsMonths ? old.months.map(relabelled(old.months, parsed)) : stated.months,
    energies: stated.energies.length > 0 ? stated.energies : old.energies,
    supplier: stated.supplier ?? old.supplier,
  };
  const carried = [
    ...(keepsMonths ? (['month'] as const) : []),
    ...(stated.energies.length === 0 && old.energies.length > 0 ? (['energy'] as const) : []),
    ...(!stated.supplier && old.supplier ? (['supplier'] as const) : []),
  ];
  const asked = previous.asked.filter(({ id }) => id).map(({ id, isOpen }) => ({ id, isOpen }));
  return { kind: 'faq', lang, asked, scope, carried };
}

/** The last answer again, when the message only asks to see it another way. */
export function repeated({ calculation, faq }: Context, parsed: Parsed, lang: Lang): Question | undefined {
  const { scan } = parsed.roles;
  if (givesAValue({ parsed }) || says(scan, 'subject')) return undefined;
  const last = faq ?? calculation;
  if (last && parsed.roles.request.isPlain && says(scan, 'japanese', 'english'))
    return { ...last, lang: says(scan, 'japanese') ? 'ja' : 'en', carried: undefined };
  if (last && says(scan, 'script')) return { ...last, lang, view: 'customer' };
  return calculation && says(scan, 'working') ? { ...calculation, lang, view: 'working' } : undefined;
}
