import { type Energy, type Fuel, fuelOf, isHomeEnergy } from '../../../core/energy.js';
import { type CellReader, tidy } from '../cells.js';
import type { Row } from '../table/table.js';
import type { Column } from './columns.js';
import { partsOf, textAt } from './labels.js';
import type { Layout } from './layout.js';
import { DOUBTFUL, LEFT_OUT, NOT_A_HOME } from './words.js';

/** Words outside the columns that are read, which name an energy with another rate than a home's. */
export interface Remark {
  text: string;
  energy: Energy;
  /** It is the energy's name alone, in the row itself: 離れ(プロパン). Any other is asked about. */
  isPlain: boolean;
}

const REMARKED = ['note', 'constant', 'detail', 'spare'];

/** The columns of free text. */
export function remarkColumns({ single, unused }: Layout): Column[] {
  return [single.site ?? [], single.supplier ?? [], unused.filter(({ aside }) => REMARKED.includes(aside))].flat();
}

/** Reading a cell is slow, and most names say nothing of energy. */
const MAY_NAME_ENERGY = /圧|特高|ガス|プロパン|ボンベ|LP|propane|voltage/i;

const voltageSignIn = (text: string): Remark[] =>
  NOT_A_HOME.test(text) ? [{ text, energy: 'high-voltage', isPlain: false }] : [];

function remarkIn(text: string, isOwn: boolean, read: CellReader): Remark[] {
  const parts = MAY_NAME_ENERGY.test(text) && !LEFT_OUT.test(text) ? partsOf(text).map((part) => read.field(part)) : [];
  const named = parts.filter(({ energy }) => energy);
  const remarks = named.flatMap(({ energy, hasMore }): Remark[] =>
    energy && !isHomeEnergy(energy) ? [{ text, energy, isPlain: isOwn && !hasMore && named.length === 1 }] : [],
  );
  return remarks.length > 0 ? remarks : voltageSignIn(text);
}

/** Finds what is remarked of a row's energy: in the row, in another row of its site, or in a title or a footnote. */
export function energyRemarks(
  rows: readonly Row[],
  layout: Layout,
  read: CellReader,
): (row: Row, fuel: Fuel) => Remark | undefined {
  const columns = remarkColumns(layout);
  const contract = [...layout.energies, layout.single.plan];
  const ofContract = (row: Row): Remark[] => contract.flatMap((column) => voltageSignIn(textAt(row, column)));
  const siteOf = (row: Row): string => textAt(row, layout.single.site);
  const inRow = (row: Row, isOwn: boolean): Remark[] =>
    columns.flatMap((column) => remarkIn(textAt(row, column), isOwn, read));
  const hasFigures = (row: Row): boolean => layout.meters.some(({ usage }) => textAt(row, usage));

  const bySite = new Map<string, Remark[]>();
  const loose = [...layout.title.texts];
  for (const row of rows) {
    if (!hasFigures(row)) loose.push(...columns.map(({ index }) => tidy(row.cells[index])));
    else if (!bySite.get(siteOf(row))?.length) bySite.set(siteOf(row), inRow(row, false));
  }
  const ofAll: Remark[] = [];
  for (const remark of [...new Set(loose)].flatMap((text) => remarkIn(text, false, read))) {
    const named = [...bySite].filter(([site]) => site && remark.text.includes(site));
    for (const [, remarks] of named) remarks.push(remark);
    if (named.length === 0) ofAll.push(remark);
  }
  return (row, fuel) =>
    [...inRow(row, true), ...ofContract(row), ...(bySite.get(siteOf(row)) ?? []), ...ofAll].find(
      ({ energy }) => fuelOf(energy) === fuel,
    );
}

/** A remark such as 取消 or 見込み, which says that the row may not be a bill of its own. */
export function doubtIn(row: Row, columns: readonly Column[]): Column | undefined {
  return columns.find((column) => partsOf(textAt(row, column)).some((part) => DOUBTFUL.test(part)));
}
