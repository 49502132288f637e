import { type CellReader, tidy } from '../cells.js';
import { ownCells, type Row } from '../table/table.js';
import { type Caption, captionOf, meaningOf } from './columns.js';
import { asideOfName } from './labels.js';
import {
  ACTUAL,
  type Aside,
  DATE_STAMP,
  FOOTNOTE,
  NOT_ACTUAL,
  OF_SOME,
  OF_USAGE,
  OTHER_FIGURES,
  OTHER_UTILITY,
  RUNNING_TOTAL,
  SAYS_USAGE,
  USAGE_MONTHS,
} from './words.js';
import { hasYear, type Year, yearsIn } from './years.js';

/** What holds for the whole table, unless a column says otherwise. */
export interface Title extends Caption {
  /** Footnotes among them. */
  texts: string[];
  years: Year[];
  /** Whether it speaks of yen or of meter readings, and not of usage. */
  figures?: 'amounts-only' | 'other-figures';
  /** Whether it names water or the like, so that m³ alone does not mean gas. */
  namesOtherUtility: boolean;
  /** Why the whole table is not to be counted. */
  aside?: Extract<Aside, 'not-actual' | 'other-period'>;
}

const MOST_CELLS = 40;

function agreed<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const stated = values.filter((value) => value !== undefined);
  return new Set(stated.map((value) => JSON.stringify(value))).size === 1 ? stated[0] : undefined;
}

/** A sheet named 2月 agrees with its title, 2026年2月使用分, and the fuller one is taken. */
function agreedMonth(captions: readonly Caption[]): Caption['month'] {
  const months = captions.flatMap(({ month }) => month ?? []);
  if (!agreed(months.map(({ month }) => month.slice(-2)))) return undefined;
  const dated = months.filter(hasYear);
  const [fullest] = dated.length > 0 ? dated : months;
  const basis = months.find((month) => month.basis !== 'unstated')?.basis ?? 'unstated';
  return fullest && dated.every(({ month }) => month === fullest.month) ? { ...fullest, basis } : undefined;
}

function isStamp(cell: string, label = ''): boolean {
  return DATE_STAMP.test(cell) || (DATE_STAMP.test(label) && !/\d/.test(label));
}

/** What these rows say, less the day on which the sheet was made. */
export function textsOf(rows: readonly Row[]): string[] {
  const lines = rows.map((row) => ownCells(row).map(tidy));
  return lines.flatMap((cells) => cells.filter((cell, at) => !isStamp(cell, cells[at - 1])));
}

function asideOf(titles: readonly string[]): Title['aside'] {
  // The nearest to the table decides, as 【予算】 does under 予算実績表.
  const nearest = titles.findLast((text) => NOT_ACTUAL.test(text) || ACTUAL.test(text) || asideOfName(text));
  if (nearest === undefined || (NOT_ACTUAL.test(nearest) && ACTUAL.test(nearest))) return undefined;
  const aside = asideOfName(nearest) ?? (/予算|見込|予測/.test(nearest) ? 'not-actual' : undefined);
  return aside === 'not-actual' || aside === 'other-period' ? aside : undefined;
}

function figuresOf(titles: readonly string[], texts: readonly string[]): Title['figures'] {
  if (texts.some((text) => /単位[ :]*円\)?$/.test(text) && !OF_USAGE.test(text))) return 'amounts-only';
  if (titles.some((text) => RUNNING_TOTAL.test(text))) return 'other-figures';
  // Meter readings are in m³ too, so only the word for usage tells them apart.
  if (texts.some((text) => SAYS_USAGE.test(text))) return undefined;
  if (titles.some((text) => OTHER_FIGURES.test(text))) return 'other-figures';
  if (texts.some((text) => OF_USAGE.test(text))) return undefined;
  return titles.some((text) => meaningOf(text)?.role === 'billed') ? 'amounts-only' : undefined;
}

/**
 * From the sheet's name, the rows above the header, the corner heading and the footnotes. Where they disagree they
 * say nothing. A table lower down a sheet takes from the `first` one's title what its own does not say.
 */
export function titleOf(stated: readonly string[], read: CellReader, first?: Title): Title {
  const texts = stated.filter((text) => /\D|^\d{4}$|^20\d{4}$/.test(text)).slice(-MOST_CELLS);
  const titles = texts.filter((text) => !FOOTNOTE.test(text));
  const captions = texts.map((text): Caption => {
    const caption = captionOf(text, read);
    if (FOOTNOTE.test(text)) return { basis: caption.basis, fuel: /単位|unit/i.test(text) ? caption.fuel : undefined };
    return OF_SOME.test(text) ? { ...caption, energy: undefined } : caption;
  });
  const said = <Key extends keyof Caption>(key: Key): Caption[Key] => agreed(captions.map((caption) => caption[key]));
  const years = titles.flatMap((text) => yearsIn(text, read));
  const namesOtherUtility = titles.some((text) => OTHER_UTILITY.test(text));
  const namesFuel = namesOtherUtility || titles.some((text) => read.field(text).fuel);
  return {
    texts,
    years: years.length > 0 ? years : (first?.years ?? []),
    figures: figuresOf(titles, texts),
    namesOtherUtility,
    aside: asideOf(titles),
    month: captions.some(({ month }) => month) ? agreedMonth(captions) : first?.month,
    basis: texts.some((text) => USAGE_MONTHS.test(text)) ? said('basis') : first?.basis,
    fuel: namesFuel ? said('fuel') : (said('fuel') ?? first?.fuel),
    energy: namesFuel ? said('fuel') && said('energy') : first?.energy,
    supplier: said('supplier') ?? (namesFuel ? undefined : first?.supplier),
  };
}
