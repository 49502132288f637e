import type { Decimal } from 'decimal.js';
import type { Fuel, SubsidisedEnergy } from '../../core/energy.js';
import type { Month } from '../../core/month.js';
import type { NewTexts } from '../files/journal.js';
import { isFirmer } from '../provenance.js';
import type { Evidence, Source } from '../schema/fields.js';
import type { Profile } from '../schema/profile.js';
import { type Figure, Refusal } from './refusal.js';

/** One figure that is added, changed, or only made firmer. */
export interface Change {
  figure: Figure;
  month: Month;
  /** For a price sheet: the supplier's and the plan's names. */
  plan?: string;
  fuel?: Fuel;
  /** For a change to a span of months. */
  lastMonth?: Month;
  before?: { value: string; evidence: Evidence };
  /** Absent when the figure is withdrawn. */
  after?: string;
  /** Of `after`. */
  evidence?: Evidence;
}

/** One text that is added, changed or taken out: a field of an answer, of the profile or of the programme. */
export interface Rewrite {
  field: 'question' | 'say' | 'phrasings' | 'memo' | 'until' | 'hidden' | 'checkedOn' | keyof Profile;
  answer?: { id: string; question: string };
  before?: string;
  after?: string;
}

/** An empty text counts as none. */
export function rewriteOf(field: Rewrite['field'], before = '', after = ''): Rewrite | undefined {
  return before === after ? undefined : { field, before: before || undefined, after: after || undefined };
}

/** A value to set in one of the operator's files. Undefined takes the field out. */
export interface Edit {
  file: string;
  path: string[];
  value: unknown;
}

export function fieldEdits(file: string, fields: object): Edit[] {
  return Object.entries(fields).map(([key, value]) => ({ file, path: [key], value }));
}

export type Warning =
  | { code: 'nothing-new' }
  | { code: 'english-replaced' }
  | { code: 'easy-withdrawn' }
  | { code: 'braces-are-text' }
  | { code: 'odd-rate'; energy: SubsidisedEnergy; month: Month; rate: string; least: string; most: string }
  | { code: 'ignored'; names: string[] }
  | { code: 'new-supplier' | 'new-plan'; name: string }
  | { code: 'no-rate' | 'no-levy' | 'percent-gone' | 'only-bounds'; plan: string; month: Month }
  | { code: 'limit'; plan: string; month: Month; upTo: Decimal; tables: string[]; bills: Decimal[] };

/** It has no changes and no edits when the knowledge already holds the proposal. */
export interface Plan {
  changes: Change[];
  rewrites?: Rewrite[];
  edits: Edit[];
  /** For an undo: the time of the save that it takes back. */
  undoes?: string;
  /** Files that are put back whole, or deleted, whatever the edits say. */
  whole?: NewTexts;
  source?: Source;
  warnings?: Warning[];
  /** Months before a round that it would show to have had no subsidy, if the admin says so. */
  skipped?: Month[];
}

export const changesAnything = ({ changes, rewrites = [] }: Plan): boolean => changes.length + rewrites.length > 0;

export const TYPED = 'typed into the form';
export const FROM_SHEET = 'from a price sheet';

/** What a person typed can be mended, though it counts as published. */
export function isMendable(month: { method?: string } | undefined): boolean {
  return month?.method === TYPED || month?.method === FROM_SHEET;
}

export interface Held {
  value: Decimal | undefined;
  evidence: Evidence;
  /** Whether even a published value may be replaced. */
  isCorrectable?: boolean;
}

export function changeOf(
  figure: Figure,
  month: Month,
  held: Held | undefined,
  after: string | undefined,
  evidence: Evidence = 'published',
): Change[] {
  if (after === undefined) return [];
  if (!held?.value) return [{ figure, month, after, evidence }];
  const before = { value: held.value.toFixed(), evidence: held.evidence };
  if (held.value.eq(after))
    return isFirmer(evidence, held.evidence) ? [{ figure, month, before, after, evidence }] : [];
  if (held.evidence === 'published' && !held.isCorrectable) {
    throw new Refusal({ code: 'conflict', figure, month, recorded: before.value, proposed: after });
  }
  return [{ figure, month, before, after, evidence }];
}
