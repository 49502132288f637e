/** A run of text on a page, in points from the top left corner. */
export interface Piece {
  text: string;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Page {
  height: number;
  /** In the order in which they are drawn. */
  pieces: Piece[];
}

const sizeOf = ({ top, bottom }: Piece): number => bottom - top;

/** Splits the pieces wherever an empty strip runs between them, along one axis. */
function splitAt(pieces: readonly Piece[], extentOf: (piece: Piece) => [number, number]): Piece[][] {
  const groups: Piece[][] = [];
  let reached = Number.NEGATIVE_INFINITY;
  for (const piece of pieces.toSorted((one, other) => extentOf(one)[0] - extentOf(other)[0])) {
    const [start, end] = extentOf(piece);
    if (start > reached) groups.push([]);
    groups.at(-1)?.push(piece);
    reached = Math.max(reached, end);
  }
  return groups;
}

/** A table's row holds together around a cell of two lines. A small raised mark joins only the line of its foot. */
function bandsOf(pieces: readonly Piece[]): Piece[][] {
  const usual = pieces.map(sizeOf).sort((one, other) => other - one)[Math.floor(pieces.length / 4)] ?? 0;
  return splitAt(pieces, (piece) => [sizeOf(piece) < usual * 0.9 ? piece.bottom - 1 : piece.top + 0.1, piece.bottom]);
}

/** In letters. A gap wider than a space is tried first, and a narrower one only in a tight table. */
const COLUMN_GAPS = [0.75, 0.4, 0.1] as const;

function columnsOf(pieces: readonly Piece[], gap: number = COLUMN_GAPS[0]): Piece[][] {
  return splitAt(pieces, (piece) => [piece.left, piece.right + sizeOf(piece) * gap]);
}

/** A band that leaves the first column empty, and keeps to the others, holds the wrapped ends of the cells above. */
function rowsOf(pieces: readonly Piece[]): Piece[][] {
  const rows: Piece[][] = [];
  for (const band of bandsOf(pieces)) {
    const above = rows.at(-1) ?? [];
    const columns = columnsOf([...above, ...band]);
    const isWrapped = columns.length === columnsOf(above).length && !columns[0]?.some((piece) => band.includes(piece));
    if (isWrapped) above.push(...band);
    else rows.push(band);
  }
  return rows;
}

/** Top to bottom, then left to right, and so again inside each cell. */
function ordered(pieces: readonly Piece[]): Piece[] {
  const rows = rowsOf(pieces);
  const parts =
    rows.length > 1 ? rows : COLUMN_GAPS.map((gap) => columnsOf(pieces, gap)).find(({ length }) => length > 1);
  return parts?.flatMap(ordered) ?? pieces.toSorted((one, other) => one.left - other.left);
}

/** Pieces that touch are one word: some programs draw a number digit by digit. */
function joined(pieces: readonly Piece[]): string {
  const spaced = pieces.map((piece, index) => {
    const last = pieces[index - 1];
    if (!last) return piece.text;
    if (piece.top > last.bottom - sizeOf(last) / 10) return `\n${piece.text}`;
    return Math.abs(piece.left - last.right) < sizeOf(piece) / 4 ? piece.text : ` ${piece.text}`;
  });
  return spaced.join('');
}

const PAGE_NUMBER = /^\W?(?:p\.?|page)?\d{1,2}(?:(?:\/|of)\d{1,2})?(?:ページ|頁)?\W?$/i;
const MARGIN = 0.15;

/** Page numbers, and the headers and footers that stand in the same place on every page. */
function furnitureOf(pages: readonly Page[]): Set<Piece> {
  const edges = pages.map(({ height, pieces }) => {
    const bands = bandsOf(pieces);
    return [bands[0] ?? [], bands.at(-1) ?? []]
      .filter((band) => band.every(({ top, bottom }) => bottom < height * MARGIN || top > height * (1 - MARGIN)))
      .map((band) => {
        const text = joined(ordered(band)).normalize('NFKC').replace(/\s/g, '');
        return { band, text, likeness: `${Math.round(band[0]?.top ?? 0)} ${text.replace(/\d+/g, '0')}` };
      });
  });
  const isOnEveryPage = (likeness: string): boolean =>
    pages.length > 1 && edges.every((page) => page.some((edge) => edge.likeness === likeness));
  const furniture = edges.flat().filter(({ text, likeness }) => PAGE_NUMBER.test(text) || isOnEveryPage(likeness));
  return new Set(furniture.flatMap(({ band }) => band));
}

/** The pages' text as the eye reads it, and then as it is drawn, which suits two pages printed side by side. */
export function readingsOf(pages: readonly Page[]): [string, string] {
  const furniture = furnitureOf(pages);
  const bodies = pages.map(({ pieces }) => pieces.filter((piece) => !furniture.has(piece)));
  return [bodies.map((body) => joined(ordered(body))).join('\n'), bodies.map(joined).join('\n')];
}
