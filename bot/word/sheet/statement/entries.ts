import type { Decimal } from 'decimal.js';
import { isExact } from '../../../../core/bounds.js';
import type { Lang } from '../../../../knowledge/schema/fields.js';
import type { Amount } from '../../../answer/amount.js';
import { caveatsOf, totalOfAll } from '../../../sheet/sites/summary.js';
import type { StatementEntry } from '../../../sheet/statement.js';
import type { Band } from '../../../sheet/table/printout.js';
import type { Cell } from '../../../sheet/table/write.js';
import type { Situation } from '../../../situation.js';
import { siteOf } from '../../names.js';
import { unitOf } from '../../number.js';
import { WORDING } from '../../wording.js';
import { placeName, SHEET_WORDING, shown } from '../phrases.js';
import { STATEMENT_WORDING } from './wording.js';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** It shows its unit and stays a number, for whoever adds the column up. */
function measured(amount: Decimal, withUnit: (digits: string) => string): Cell {
  const digits = amount.isInteger() ? '#,##0' : `#,##0.${'0'.repeat(amount.decimalPlaces())}`;
  return { value: amount.toNumber(), format: withUnit(digits), text: amount.toFixed() };
}

/** Only an exact amount is a number. */
export function yenCell(amount: Amount, lang: Lang): Cell {
  return isExact(amount) && !amount.isApproximate
    ? measured(amount.least, STATEMENT_WORDING[lang].yenFormat)
    : WORDING[lang].terms.amount(amount);
}

function remarksOn(entry: StatementEntry, lang: Lang, { supplier }: Situation): string {
  const { remark } = STATEMENT_WORDING[lang];
  const { terms, figures } = WORDING[lang];
  if (!('line' in entry)) {
    const where = `${placeName({ sheet: entry.place.sheet }, lang)} ${SHEET_WORDING[lang].row(entry.row)}`;
    return capitalised(terms.qualified(remark.leftOut, where.trim()));
  }
  const { line, isVoltageAssumed } = entry;
  const { status } = line.subsidy;
  const remarks = [
    status === 'not-announced' ? remark.leftOut : status !== 'subsidised' && figures.status[status],
    caveatsOf(entry).includes('unconfirmed') && SHEET_WORDING[lang].unconfirmed,
    line.usageIsInferred && remark.inferred,
    isVoltageAssumed && remark.voltageAssumed,
    line.supplierId !== supplier && line.supplier.name[lang],
  ];
  return capitalised(terms.list(remarks.filter((one) => one !== false)));
}

/** The site, the month and the energy. */
function namesOf(entry: StatementEntry, lang: Lang): [string, string, string] {
  const { terms, figures } = WORDING[lang];
  const site = (entry.isNumbered ? siteOf(entry, figures) : entry.site) ?? '';
  if (!('line' in entry)) return [site, shown(entry.month), ''];
  const { account, energy } = entry.line;
  return [site, account.readingMonth ? terms.month(account.readingMonth) : '', capitalised(terms.energy(energy))];
}

function figuresOf(entry: StatementEntry, lang: Lang): Cell[] {
  const { rateUnit, unreadable } = STATEMENT_WORDING[lang];
  if (!('line' in entry)) return [shown(entry.usage), '', unreadable];
  const { usage, energy, subsidy, discount } = entry.line;
  const unit = unitOf(energy);
  return [
    measured(usage, (digits) => `${digits}" ${unit}"`),
    subsidy.rate && measured(subsidy.rate, (digits) => `${digits}"${rateUnit(unit)}"`),
    discount ? yenCell(totalOfAll([entry]), lang) : capitalised(WORDING[lang].figures.status['not-announced']),
  ];
}

export function entryBand(entry: StatementEntry, at: number, lang: Lang, situation: Situation): Band {
  return {
    look: 'entry',
    boxes: [
      { content: { value: at + 1, format: '0', text: String(at + 1) }, align: 'center' },
      ...namesOf(entry, lang).map((content) => ({ content })),
      ...figuresOf(entry, lang).map((content) => ({ content, align: 'right' as const })),
      { content: remarksOn(entry, lang, situation) },
    ],
  };
}
