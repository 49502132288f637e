import type { table as ja } from '../ja/table.js';

export const table: typeof ja = {
  fault: {
    'too-large': 'The file is larger than 20 MB. Split it.',
    empty: 'The file is empty.',
    'not-a-table': 'This is not a table. Save it as xlsx, or as CSV in UTF-8, UTF-16 or Shift_JIS.',
    locked: 'This workbook has a password. Save it as xlsx with no password, or as CSV.',
    damaged: 'The workbook is damaged. Open it in Excel and save it again.',
  },
  tooMany: {
    'too-many-rows': (most) => `There are more than ${most} rows. Split the file.`,
    'too-many-cells': (most) =>
      `More than ${most} cells in the file hold something. Save only the sheets that you need, as a new workbook.`,
  },
  openQuote: (row) => `A quotation mark (") in row ${row} is never closed.`,
  busy: 'Too many other files are waiting. Try again in a minute.',
  tooHeavy: (seconds, megabytes) =>
    `The file was stopped at its limit of ${seconds} seconds or ${megabytes} MB of memory. Keep only the sheets or pages that you need.`,
};
