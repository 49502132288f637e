const RULED = /^[\s|:+=-]*$/;
const ROW_LABEL = /[量額料指月]|日数|期間|検針|㎥|kWh|usage|amount|reading|bill|month|period|days/i;
const COLUMN_OF_A_BAND = /タイム|時間|[昼夜朝]|ピーク|段/;
const COLUMN_OF_TIME = /^[今当前先昨去本].{0,3}[月回年]分?$/;
const DATES = /\d+ ?[年月日]度?|20\d\d(?:[/.-]\d\d?){0,2}|\d\d?\/\d\d?/g;

const hasFigure = (cell: string): boolean => /\d/.test(cell.replace(DATES, ''));
const hasDigit = (cell: string): boolean => /\d/.test(cell);

/** Only under a heading with commas do they part cells: elsewhere they group a number's digits. */
function cellsOf(line: string, heading: string = line): string[] {
  if (/[|\t]/.test(line)) {
    return line
      .replace(/^\s*\||\|\s*$/g, '')
      .split(/[|\t]/)
      .map((cell) => cell.trim());
  }
  return line.trim().split(line.includes(' ') || !heading.includes(',') ? / +/ : ',');
}

/** Rows of a label and its value need no heading, and the first of them must not pass for one. */
function isUnder(heading: readonly string[], row: readonly string[]): boolean {
  const [first = '', ...rest] = row;
  if (
    !rest.some(heading.some(hasDigit) ? hasFigure : hasDigit) ||
    row.length < heading.length ||
    row.length > heading.length + 1
  )
    return false;
  return row.length > 2 || hasDigit(first) || /使用量|㎥|kWh|usage/i.test(heading[1] ?? '');
}

/** A row that begins with a label has a line for each cell; any other is one line. */
function labelled(heading: readonly string[], row: readonly string[]): string {
  const titleOf = (column: number): string => heading[column - (row.length - heading.length)] ?? '';
  const [label = ''] = row;
  const isOfOneThing = hasDigit(label) || !ROW_LABEL.test(label);
  const isOfFigures = ROW_LABEL.test(titleOf(0)) || COLUMN_OF_A_BAND.test(titleOf(0));
  const name = /^\d{1,4}$/.test(label) && !isOfFigures ? `${label}号` : label;
  if (isOfOneThing)
    return row
      .map((cell, column) =>
        column === 0 && (name !== label || !hasDigit(cell)) ? name : `${titleOf(column)} ${cell}`,
      )
      .join(' ');
  return row
    .slice(1)
    .map((cell, column) => `${titleOf(column + 1)} ${label} ${cell}`)
    .join('\n');
}

/** Writes a pasted table's headings beside each of its cells, so that it reads like any other slip. */
export function withTablesUnfolded(text: string): string {
  if (!text.includes('\n')) return text;
  const lines = text.split('\n').filter((line) => !RULED.test(line));
  const unfolded: string[] = [];
  let heading: string[] | undefined;
  let headingLine = '';
  lines.forEach((line, index) => {
    const row = cellsOf(line, headingLine);
    if (heading && isUnder(heading, row)) {
      unfolded.push(labelled(heading, row));
      return;
    }
    headingLine = line;
    const [cells, next] = [cellsOf(line), cellsOf(lines[index + 1] ?? '', line)];
    // Only ruled columns can have dates for headings: "2月検針 ガス" above "本店 30㎥" is a sentence.
    const isRuled = /[|\t]|^[^ ]+,[^ ]+,[^ ]+$/.test(line);
    const looksLikeOne = isRuled
      ? !cells.some(hasFigure)
      : !cells.some(hasDigit) &&
        (cells.length === next.length ||
          (cells.length + 1 === next.length && cells.every((cell) => COLUMN_OF_TIME.test(cell)))) &&
        next.slice(1).every(hasDigit) &&
        (next.some(hasFigure) || cells.every((cell) => ROW_LABEL.test(cell))) &&
        !line.includes(':');
    heading = cells.length > 1 && looksLikeOne && isUnder(cells, next) ? cells : undefined;
    if (!heading) unfolded.push(line);
    else if (hasDigit(heading[0] ?? '') && heading.length === next.length) unfolded.push(heading[0] ?? '');
  });
  return unfolded.join('\n');
}
