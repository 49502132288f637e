import type Excel from 'exceljs';
import { heightOf, lastOnTheirPages, MARGIN_INCHES, TYPE } from './paginate.js';
import type { Box, Look, Printout } from './printout.js';
import { contentOf, FONT, literal } from './workbook-content.js';

const A4 = 9;
const RULE: Partial<Excel.Border> = { style: 'thin', color: { argb: 'FF808080' } };
const RULED: Partial<Excel.Style> = { border: { top: RULE, bottom: RULE, left: RULE, right: RULE } };
const SHADED: Partial<Excel.Style> = {
  ...RULED,
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFEFEFEF' } },
};
const FRAME: Partial<Record<Look, Partial<Excel.Style>>> = {
  figure: SHADED,
  heading: SHADED,
  entry: RULED,
  total: SHADED,
};
const BOLD: readonly Look[] = ['title', 'name', 'label', 'figure', 'heading', 'total'];

function styleOf(look: Look, horizontal: Box['align'], numFmt: string | undefined): Partial<Excel.Style> {
  // A number cannot wrap, and would show as ### where it does not fit.
  const fit = numFmt ? { shrinkToFit: true } : { wrapText: true };
  return {
    ...FRAME[look],
    numFmt,
    font: { name: FONT, size: TYPE[look].size, bold: BOLD.includes(look) },
    alignment: {
      horizontal,
      indent: FRAME[look] && horizontal === 'left' ? 1 : 0,
      vertical: FRAME[look] ? 'middle' : 'top',
      ...fit,
    },
  };
}

/** In a footer & starts a code. The font's name ends the size, which a leading digit would otherwise join. */
function footerOf(text: string): string {
  const type = `&8&"${FONT},Regular"`;
  return `&L${type}${literal(text).replaceAll('&', '&&')}&R${type}&P / &N`;
}

export function addPrintout(book: Excel.stream.xlsx.WorkbookWriter, printout: Printout): void {
  const { name, widths, opening, heading, entries, closing, footer } = printout;
  const headingRow = opening.length + 1;
  const sheet = book.addWorksheet(name, {
    views: [{ showGridLines: false }],
    headerFooter: { oddFooter: footerOf(footer) },
    pageSetup: {
      paperSize: A4,
      orientation: 'portrait',
      margins: MARGIN_INCHES,
      horizontalCentered: true,
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      printTitlesRow: `${headingRow}:${headingRow}`,
    },
  });
  sheet.columns = widths.map((width) => ({ width }));
  const lasts = lastOnTheirPages(printout);
  const styles = new Map<string, Partial<Excel.Style>>();
  for (const [at, band] of [...opening, heading, ...entries, ...closing].entries()) {
    const row = sheet.getRow(at + 1);
    row.height = heightOf(band, widths);
    let column = 1;
    for (const { content, span = 1, align = 'left' } of band.boxes) {
      const [value, format] = content ? contentOf(content) : [];
      const key = [band.look, align, format].join();
      const style = styles.get(key) ?? styleOf(band.look, align, format);
      styles.set(key, style);
      Object.assign(row.getCell(column), { value, style });
      if (span > 1) sheet.mergeCells(row.number, column, row.number, column + span - 1);
      column += span;
    }
    if (lasts.has(band)) row.addPageBreak();
    row.commit();
  }
  sheet.commit();
}
