import type { statement as japanese } from '../ja/statement.js';

const day = (iso: string): string => new Date(iso).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export const statement: typeof japanese = {
  sheetName: 'Statement',
  title: 'Statement of Electricity and Gas Subsidy',
  to: (name) => `To: ${name}`,
  dated: (today) => `Date: ${day(today)}`,
  phone: (number) => `Tel. ${number}`,
  preamble:
    "We have calculated the discount under the government's electricity and gas subsidy from the usage that you gave us. This is a calculation, and is not a certificate or an invoice.",
  period: 'Period',
  withTax: 'Total discount, with tax',
  beforeTax: 'Total discount, before tax',
  subtotal: (energy) => `Subtotal for ${energy}, with tax`,
  about: (amount) => `about ${amount}`,
  yenFormat: (digits) => `${digits}" yen"`,
  rateUnit: (unit) => ` yen/${unit}`,
  column: {
    number: 'No.',
    site: 'Site',
    month: 'Reading month',
    energy: 'Energy',
    usage: 'Usage',
    rate: 'Subsidy rate',
    discount: 'Discount\n(with tax)',
    remarks: 'Remarks',
  },
  unreadable: 'Unreadable',
  remark: {
    leftOut: 'not in the total',
    inferred: 'usage worked back from the bill',
    voltageAssumed: 'taken as low voltage',
  },
  leftOut: {
    unannounced: (count) => `${count} not announced`,
    unread: (count) => `${count} unreadable`,
    tables: (count) => `${count} ${count === 1 ? 'table' : 'tables'} to be checked`,
  },
  notInTotal: (omissions) => `Not in the total: ${omissions}.`,
  notes: 'Notes',
  note: {
    months:
      "Months are those of the meter reading: February's covers January's usage. Each month's bill shows the actual discount.",
    beforeTax:
      'The total before tax is the total × 100 ÷ 110, to the nearest yen. A contract priced before tax rounds its own rate, and may differ.',
    offTheProduct:
      'The discount is the difference from the bill without the subsidy. Rounding in the prices can make it differ from rate × usage.',
    range: 'Where a range is shown, the prices of that month decide the amount. The actual discount lies within it.',
    approximate: 'An approximate figure comes from the rate and the usage alone. The actual discount may differ.',
    unconfirmed:
      "Unconfirmed rows use a rate from a third party's copy, which we have not confirmed in an official announcement.",
    unannounced:
      'For a month that is not announced, it is not yet known whether there is a subsidy. It does not mean 0 yen, and is not in the total.',
    unreadable: 'An unreadable row could not be calculated from your sheet, and is not in the total.',
    yearAssumed: 'Months given without a year were taken to be in the year shown.',
    unknownSupplier: "Figures for another supplier's contract hold if that supplier takes part in the programme.",
    largeVolume: 'City gas contracts of 10 million m³ a year or more are not eligible. We took yours to be smaller.',
  },
  tablesLeftOut: (places) => `These tables need checking, and are not in the total: ${places}`,
  wordsLeftOut: (words) => `These words played no part in the calculation: ${words}`,
  sources: 'Sources',
  source: ({ publisher, title, date }) => `${publisher}, “${title}”${date ? `, ${day(date)}` : ''}`,
  copied: "Unconfirmed rates: third parties' copies",

  addressee: 'Addressee (company or organisation)',
  addresseeHint: 'As it should be printed.',
  badAddressee: (most) => `The addressee must have 1 to ${most} characters.`,
  needsWorkbook: '--statement needs --out with the name of an .xlsx file.',
  nothingToState: 'No row could be worked out, so there is no statement.',
  tooLong: (most) => `A statement holds up to ${most} entries. Split the sheet by site or by period.`,
  onItsWay: (isDirect) =>
    `The statement is being made, and will come ${isDirect ? 'in a direct message' : 'in the same conversation'}.`,
  made: (to) => `Here is the statement (${to}). Please check it before you send it.`,
  fileName: (today) => `subsidy-statement-${today}.xlsx`,
};
