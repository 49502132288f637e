import type { table as ja } from '../ja/table.js';

export const table: typeof ja = {
  fault: {
    'too-large': 'The file is larger than 20 MB. Split it.',
    'unpacks-too-large':
      'The workbook unpacks to too much. Save only the sheet that you need, as a new workbook or CSV.',
    'too-many-cells': 'There are too many cells. Delete the unused rows and columns, or split the file.',
    empty: 'The file is empty.',
    'not-a-table': 'This is not a table. Save it as xlsx, or as CSV in UTF-8, UTF-16 or Shift_JIS.',
    'old-or-locked':
      'This is an old .xls workbook, or one with a password. Save it as xlsx with no password, or as CSV.',
    damaged: 'The workbook is damaged. Open it in Excel and save it again.',
  },
  tooManyRows: (most) => `There are more than ${most} rows. Split the file.`,
  openQuote: (row) => `A quotation mark (") in row ${row} is never closed.`,
};
