import type { Column } from './columns.js';

export type Cause =
  | 'no-header'
  | 'no-rows'
  | 'no-usage'
  | 'no-month'
  | 'no-energy'
  | 'same-meaning'
  | 'whose-bill'
  | 'scaled-unit'
  | 'unclear-month'
  | 'unclear-year'
  | 'amounts-only';

/** A sheet that cannot be answered without a guess. */
export class SheetRefusal extends Error {
  override readonly name = 'SheetRefusal';

  constructor(
    readonly code: Cause,
    readonly columns: readonly Column[] = [],
  ) {
    super(code);
  }
}

/** The one column for a purpose, if there is any. */
export function only(columns: readonly Column[]): Column | undefined {
  if (columns.length > 1) throw new SheetRefusal('same-meaning', columns);
  return columns[0];
}
