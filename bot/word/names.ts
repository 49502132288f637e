import { type Fuel, fuelOf } from '../../core/energy.js';
import type { Source } from '../../knowledge/schema/fields.js';
import type { Outcome } from '../answer/amount.js';
import type { Sides } from '../answer/compare.js';
import { type Dated, readingsFor } from '../answer/dated.js';
import { type Line, rowsBy } from '../answer/line.js';
import type { SlipPrice } from '../question.js';
import type { figures } from './ja/figures.js';
import type { Diction } from './phrasebook.js';

// Names that every language builds in the same way.

type Labels = typeof figures;

export const outcomeText = (outcome: Outcome, say: Diction, { status }: Labels): string =>
  typeof outcome === 'string' ? status[outcome] : say.amount(outcome);

/** A site with no name has its number. */
export const siteOf = ({ site }: Pick<Line, 'site'>, { siteNumber }: Labels): string | undefined =>
  site && /^\d{1,3}$/.test(site) ? siteNumber(site) : site;

export function slipLabel(name: SlipPrice, fuel: Fuel, { label }: Labels): string {
  if (fuel === 'gas') return name === 'fuelAdjustment' ? label.adjustment : label[name];
  return name === 'usageCharge' ? label.energyCharge : label[name];
}

/** The lines by fuel. Two fuels of the same months are named together. */
export function billsIn(lines: readonly Line[]): { lines: readonly Line[]; fuels: Fuel[] }[] {
  const bills = rowsBy(lines, ({ energy }) => fuelOf(energy)).map((row) => ({
    lines: row,
    fuels: [fuelOf(row[0].energy)],
  }));
  const isAlike = new Set(bills.map((bill) => readingsFor(bill.lines).join())).size === 1;
  return isAlike ? [{ lines, fuels: bills.flatMap(({ fuels }) => fuels) }] : bills;
}

/** The months compared, in brackets. */
export const sidesOf = (sides: Sides<Dated> | undefined, say: Diction): string =>
  sides ? say.qualified('', [...new Set(sides.map(say.months))].join(' → ')) : '';

export const sourceInFull = ({ publisher, title, date, url }: Source): string =>
  [publisher, title, date, url].filter(Boolean).join(' ');

/** The first few, and an ellipsis for any others. */
export const elided = (names: readonly string[], most: number): readonly string[] =>
  names.length > most ? [...names.slice(0, most), '…'] : names;
