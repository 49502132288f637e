import type { Band, Look, Printout } from './printout.js';

// A spreadsheet neither grows a merged cell to fit its text nor keeps rows together, so both are worked out here.

/** In points. */
export const TYPE: Record<Look, { size: number; padding: number }> = {
  title: { size: 16, padding: 14 },
  name: { size: 13, padding: 6 },
  text: { size: 10, padding: 2 },
  label: { size: 9, padding: 3 },
  small: { size: 8, padding: 1 },
  gap: { size: 6, padding: 0 },
  figure: { size: 11, padding: 8 },
  heading: { size: 9, padding: 5 },
  entry: { size: 9, padding: 4 },
  total: { size: 9, padding: 5 },
};

export const MARGIN_INCHES = { left: 0.6, right: 0.5, top: 0.65, bottom: 0.75, header: 0.3, footer: 0.4 };
/** A4 less its margins, and less what printers differ by. */
const PAGE_POINTS = (842 - 72 * (MARGIN_INCHES.top + MARGIN_INCHES.bottom)) * 0.97;
const POINTS_A_DIGIT = 5.25;
/** Text to the left is indented. */
const CELL_PADDING = { left: 10, center: 4, right: 4 };
const LINE_SPACING = 1.5;
/** Of the type's size, with room for words that move to the next line whole. */
const NARROW_LETTER = 0.58;
const ENTRIES_WITH_CLOSING = 2;

function linesOf(text: string, size: number, room: number): number {
  const widthOf = (line: string): number =>
    [...line].reduce((width, letter) => width + (/[ -ÿ]/.test(letter) ? NARROW_LETTER : 1), 0) * size;
  return text.split('\n').reduce((lines, line) => lines + Math.max(1, Math.ceil(widthOf(line) / room)), 0);
}

export function heightOf({ look, boxes }: Band, widths: readonly number[]): number {
  const { size, padding } = TYPE[look];
  let column = 0;
  const lines = boxes.map(({ content, span = 1, align = 'left' }) => {
    const digits = widths.slice(column, column + span).reduce((all, width) => all + width, 0);
    column += span;
    return typeof content === 'string' ? linesOf(content, size, digits * POINTS_A_DIGIT - CELL_PADDING[align]) : 1;
  });
  return Math.ceil(Math.max(1, ...lines) * size * LINE_SPACING + padding);
}

/** The entries after which a page ends. */
export function lastOnTheirPages({ widths, opening, heading, entries, closing }: Printout): Set<Band> {
  const height = (bands: readonly Band[]): number => bands.reduce((all, band) => all + heightOf(band, widths), 0);
  const lasts = new Set<Band>();
  const firstKept = Math.max(1, entries.length - ENTRIES_WITH_CLOSING);
  let used = height([...opening, heading]);
  for (const [at, entry] of entries.slice(0, firstKept + 1).entries()) {
    const needed = height(at === firstKept ? [...entries.slice(at), ...closing] : [entry]);
    const previous = entries[at - 1];
    if (previous && used + needed > PAGE_POINTS) {
      lasts.add(previous);
      used = height([heading]);
    }
    used += needed;
  }
  return lasts;
}
