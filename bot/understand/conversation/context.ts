import { type Fuel, fuelOf, isSubsidisedEnergy } from '../../../core/energy.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import {
  type Calculation,
  type Item,
  LIMITS,
  type Question,
  type QuestionOf,
  readingMonthFor,
} from '../../question.js';
import { isSameBill } from '../bills/statement.js';

/** The open case: what a conversation remembers of its customer. */
export interface Context {
  lang: Lang;
  calculation?: Calculation;
  /** The case's other bills, newest first, for a total or a comparison. */
  earlier?: Item[];
  /** The latest question, if it was one in words. */
  faq?: QuestionOf<'faq'>;
}

export const fuelOfItem = ({ energy }: Item): Fuel | undefined => energy && fuelOf(energy);

export const mayBeOf = (fuel: Fuel | undefined, item: Item): boolean => !item.energy || fuelOfItem(item) === fuel;

export const holdsMonth = (items: readonly Item[], month: Item['month']): boolean =>
  items.some((item) => isSameBill(item.month, month));

/** Two items with one key are one bill. */
export const keyOf = (item: Item): string =>
  [item.month && readingMonthFor(item.month), fuelOfItem(item), item.site].join();

/** A question on a month or an energy invites the usage, and so opens a case that lacks it. */
function awaitingUsage({
  lang,
  scope: { months, energies, supplier },
}: QuestionOf<'faq' | 'suggest'>): Calculation | undefined {
  const covered = energies.filter(isSubsidisedEnergy);
  const energy = new Set(covered.map(fuelOf)).size === 1 ? covered[0] : undefined;
  if (months.length === 0 && !energy && !supplier) return undefined;
  const items = (months.length > 0 ? months : [undefined]).map((month) => ({ month, energy, supplier }));
  return { kind: 'calculation', lang, items, terms: {} };
}

function earlierThan(question: Calculation, { calculation, earlier = [] }: Context): Item[] {
  if (!question.follows) return [];
  const kept = [...(question.follows === 'beside' ? (calculation?.items ?? []) : []), ...earlier];
  const present = new Set(question.items.map(keyOf));
  return distinctBy(
    kept.filter((item) => item.month && item.usage && !present.has(keyOf(item))),
    keyOf,
  ).slice(0, LIMITS.lines);
}

export function remember(before: Context | undefined, question: Question): Context {
  const { lang } = question;
  const context = (!question.startsAfresh && before) || { lang };
  if (question.kind === 'calculation') return { lang, calculation: question, earlier: earlierThan(question, context) };
  if (question.kind === 'emergency') return { lang };
  if (question.kind === 'mail') return question.parts.flatMap(({ questions }) => questions).reduce(remember, { lang });
  if (question.kind !== 'faq' && question.kind !== 'suggest') return { ...context, lang, faq: undefined };
  // A question in between leaves a case open, but one that has no figure yet takes what the question adds.
  const hasFigure = context.calculation?.items.some(({ usage, billed }) => usage ?? billed);
  return {
    ...context,
    lang,
    calculation: hasFigure ? context.calculation : (awaitingUsage(question) ?? context.calculation),
    faq: question.kind === 'faq' ? question : undefined,
  };
}
