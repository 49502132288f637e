import type { Column } from './columns.js';

/** These say that a table adds nothing to the total. */
const SETTLED = [
  'hidden',
  'not-of-usage',
  'no-rows',
  'all-set-aside',
  'other-utility',
  'not-actual',
  'other-period',
  'amounts-only',
  'summary',
  'copy',
] as const;

/** The others are questions: the total may be short by that table. */
export type Cause =
  | (typeof SETTLED)[number]
  | 'no-header'
  | 'no-usage'
  | 'no-month'
  | 'no-energy'
  | 'same-meaning'
  | 'whose-bill'
  | 'scaled-unit'
  | 'unclear-column'
  | 'unclear-month'
  | 'unclear-year'
  | 'other-figures'
  | 'days-not-bills'
  | 'overlap';

/** A table that is not to be counted, or cannot be without a guess. */
export class SheetRefusal extends Error {
  override readonly name = 'SheetRefusal';

  constructor(
    readonly code: Cause,
    readonly columns: readonly Column[] = [],
  ) {
    super(code);
  }

  get isQuestion(): boolean {
    return !SETTLED.some((code) => code === this.code);
  }
}

/** The one column for a purpose, if there is any. */
export function only(columns: readonly Column[]): Column | undefined {
  if (columns.length > 1) throw new SheetRefusal('same-meaning', columns);
  return columns[0];
}
