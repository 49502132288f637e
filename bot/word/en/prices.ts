import type { PriceColumn } from '../../../knowledge/update/refusal.js';
import type { prices as ja } from '../ja/prices.js';

const column: typeof ja.column = {
  supplier: 'supplier',
  plan: 'plan',
  month: 'reading month',
  table: 'table',
  source: 'source',
  upTo: 'up to',
  basicCharge: 'basic charge',
  unitPrice: 'unit price',
  unitPriceBefore: 'unit price before',
  perTenAmperes: 'per 10 amperes',
  minimumCharge: 'minimum charge',
  minimumKwh: 'minimum kWh',
  monthlyMinimum: 'monthly minimum',
  fuelAdjustment: 'fuel adjustment',
  fuelMinimumBlock: 'fuel adjustment for minimum',
  fuelAdjustmentBefore: 'fuel adjustment before',
  percent: 'percent',
  cap: 'cap',
  rounding: 'rounding',
  atZeroUsage: 'at zero usage',
  standardUsage: 'standard usage',
  standardAmperes: 'standard amperes',
  directDebit: 'direct debit',
  standardBill: 'standard bill',
  tax: 'tax',
};

const NAME = 'Write a name of 2 to 60 letters.';

const hint: Partial<Record<PriceColumn, string>> = {
  supplier: NAME,
  plan: NAME,
  month: 'Write a year and month such as 2027-01, at most 12 months ahead.',
  percent: 'Write it with its sign, such as 5% or 0.5%.',
  upTo: 'Write a number such as 20 or a range such as 0~20m3, and leave the last row empty or open, as 21m3~.',
  rounding: 'Write up, down or nearest.',
  tax: 'Write "added last" for a supplier that works out the bill before tax, or leave it empty.',
  atZeroUsage: 'Write none, or leave it empty.',
};

export const prices: typeof ja = {
  column,
  word: { up: 'up', down: 'down', nearest: 'nearest', none: 'none', last: 'added last' },
  more: (count) => `And ${count} more.`,
  moreRows: (count) => `${count} more rows are saved with these. nebiki import --dry-run lists them all.`,

  at: (row, page) => (page ? `Sheet ${page}, row ${row}` : `Row ${row}`),
  problem: {
    'no-column': (name) => `There is no column ${name}.`,
    'column-twice': (name) => `There are two columns for ${name}.`,
    'without-tax': (name) =>
      `The column ${name} is without tax. Give the prices with tax. For gas whose tax is added last, write exactly 1.1 times each, and "added last" in a column headed tax.`,
    empty: (name) => `The cell for ${name} is empty.`,
    shifted: 'Its cells have slipped out of their columns. Quote a number such as 1,020, or drop its comma.',
    'month-twice': 'The same month of the same plan is on another sheet too.',
  },
  badCell: (name, text) =>
    `"${text}" cannot be read as the ${column[name]}. ${hint[name] ?? 'Write a number such as 1364.81.'}`,
  noOpenEnd: (plan, month) => `"${plan}" in ${month} has no row with an empty limit, for the highest usages.`,
  sameLimit: (other) => `It has the same plan, month and limit as row ${other}.`,
  differs: (name, other) => `Its ${name} differs from row ${other}, of the same plan and month.`,
  rate: (rate) =>
    `This month's prices before and after the subsidy do not all differ by ${rate ? `its rate of ${rate} yen` : 'the same amount'}.`,

  passedOver: 'A month is passed over while its unit prices, or for electricity its fuel adjustment, are empty.',
  ignored: (names) => `These columns or sheets were not read: ${names}`,
  warning: {
    'new-supplier': (name) => `${name} is a new supplier.`,
    'new-plan': (name) => `${name} is a new plan.`,
    'no-rate': (where) => `${where}: no subsidy rate is announced, so there is no discount to give yet.`,
    'no-levy': (where) => `${where}: the renewable levy is not on record, so no bill can be worked out or proved.`,
    'percent-gone': (where) => `${where}: the month before has a percentage off, and this one has none.`,
    'only-bounds': (where) => `${where}: without the unit price before the subsidy, the discount is given as a range.`,
  },
  limit: (where, usage, bills) => `${where}: the tables do not meet at ${usage} (${bills}). Look for a mistyped price.`,

  written: (file) => `Wrote ${file}. Fill in its empty rows, then run: nebiki import ${file}`,
  badFormat: 'the name after --out must end in .xlsx or .csv',
  anySupplier: 'name the supplier with --supplier',
  reminder: {
    lead: (supplier, month) => `${supplier} has no prices on record for ${month}`,
    why: "With them, this month's bills can be worked out and checked to the yen.",
    how: 'Fill in the empty rows of the price sheet, and send it back to this bot. nebiki prices --out prices.xlsx writes it too.',
    once: 'This comes once a month at most. NEBIKI_PRICE_REMINDER=off stops it.',
  },
};
