import { beforeTax } from '../../../../core/estimate.js';
import { supplierOf } from '../../../../knowledge/knowledge.js';
import type { Lang } from '../../../../knowledge/schema/fields.js';
import { UNKNOWN_SUPPLIER } from '../../../sheet/sites/entry.js';
import { caveatsOf, type Total, totalOfAll } from '../../../sheet/sites/summary.js';
import { type Statement, totalOfEntries, workedIn } from '../../../sheet/statement.js';
import type { Band, Box, Look, Printout } from '../../../sheet/table/printout.js';
import type { Cell } from '../../../sheet/table/write.js';
import type { Situation } from '../../../situation.js';
import { WORDING } from '../../wording.js';
import { absenceOf, SHEET_WORDING, shown } from '../phrases.js';
import { entryBand, yenCell } from './entries.js';
import { notesOn, sourcesOf } from './notes.js';
import { STATEMENT_WORDING } from './wording.js';

const COLUMNS = ['number', 'site', 'month', 'energy', 'usage', 'rate', 'discount', 'remarks'] as const;
const WIDTHS: Record<Lang, readonly number[]> = {
  ja: [5, 18, 12, 13, 12, 10, 19, 14],
  en: [5, 15, 16, 14, 12, 11.5, 21, 15],
};
const GAP: Band = { look: 'gap', boxes: [] };

const across = (look: Look, content: string, align?: Box['align']): Band => ({
  look,
  boxes: [{ content, align, span: COLUMNS.length }],
});

const listed = (label: string, items: readonly string[]): Band[] =>
  items.length > 0 ? [GAP, across('label', label), ...items.map((item) => across('small', `• ${item}`))] : [];

function issuerOf(lang: Lang, { knowledge, supplier }: Situation): string[] {
  const { signature, phone } = knowledge.profile;
  if (signature) return signature.split('\n');
  const name = supplier === UNKNOWN_SUPPLIER ? [] : [supplierOf(knowledge, supplier).name[lang]];
  return phone ? [...name, STATEMENT_WORDING[lang].phone(phone)] : name;
}

function totalsOf(total: Total, lang: Lang): [label: string, amount: Cell][] {
  const words = STATEMENT_WORDING[lang];
  const absence = absenceOf(total, lang);
  return [
    [words.withTax, absence ?? yenCell(total, lang)],
    [words.beforeTax, absence ?? words.about(WORDING[lang].terms.amount(beforeTax(total)))],
  ];
}

/** Only where there are several energies. */
function subtotalsOf({ entries }: Statement, lang: Lang): [label: string, amount: Cell][] {
  const worked = workedIn(entries);
  const energies = [...new Set(worked.map(({ line }) => line.energy))];
  return (energies.length > 1 ? energies : []).map((energy) => {
    const total = totalOfAll(worked.filter(({ line }) => line.energy === energy));
    const label = STATEMENT_WORDING[lang].subtotal(WORDING[lang].terms.energy(energy));
    return [label, absenceOf(total, lang) ?? yenCell(total, lang)];
  });
}

/** What must be read with the total, wherever it stands. */
export function reservationsOn({ entries, tablesLeftOut }: Statement, total: Total, lang: Lang): string {
  const { terms } = WORDING[lang];
  const { leftOut, notInTotal } = STATEMENT_WORDING[lang];
  const counts = { unannounced: total.unannounced, unread: total.unread, tables: tablesLeftOut.length };
  const omissions = (['unannounced', 'unread', 'tables'] as const).flatMap((kind) =>
    counts[kind] > 0 ? leftOut[kind](counts[kind]) : [],
  );
  const isUnconfirmed = workedIn(entries).some((worked) => caveatsOf(worked).includes('unconfirmed'));
  const hedge = isUnconfirmed ? SHEET_WORDING[lang].caveat.unconfirmed : '';
  return terms.sentences([omissions.length > 0 ? notInTotal(terms.list(omissions)) : '', hedge].filter(Boolean));
}

function periodOf({ entries }: Statement, lang: Lang): [label: string, months: string][] {
  const months = workedIn(entries).flatMap(({ line }) => line.account.readingMonth ?? []);
  const [first, last] = [months.sort()[0], months.at(-1)];
  return first && last ? [[STATEMENT_WORDING[lang].period, WORDING[lang].terms.readings({ first, last })]] : [];
}

export function printoutOf(statement: Statement, lang: Lang, situation: Situation): Printout {
  const words = STATEMENT_WORDING[lang];
  const total = totalOfEntries(statement.entries);
  const totals = totalsOf(total, lang);
  const reservations = reservationsOn(statement, total, lang);
  const underTotals = reservations ? [across('label', reservations, 'right')] : [];
  const labelled =
    (look: Look, span: number) =>
    ([label, content]: [string, Cell]): Band => ({
      look,
      boxes: [
        { content: label, span },
        { content, span: COLUMNS.length - span, align: 'right' },
      ],
    });
  const underColumn = ([label, content]: [string, Cell]): Band => ({
    look: 'total',
    boxes: [{ content: label, span: 5, align: 'right' }, { content, span: 2, align: 'right' }, { content: '' }],
  });
  return {
    name: words.sheetName,
    widths: WIDTHS[lang],
    opening: [
      across('text', words.dated(situation.today), 'right'),
      across('title', words.title, 'center'),
      across('name', words.to(statement.addressee)),
      ...issuerOf(lang, situation).map((line) => across('text', line, 'right')),
      GAP,
      across('text', words.preamble),
      GAP,
      ...[...periodOf(statement, lang), ...totals].map(labelled('figure', 3)),
      ...underTotals,
      ...listed(words.notes, notesOn(statement, total, lang)),
      GAP,
    ],
    heading: { look: 'heading', boxes: COLUMNS.map((name) => ({ content: words.column[name], align: 'center' })) },
    entries: statement.entries.map((entry, at) => entryBand(entry, at, lang, situation)),
    closing: [
      ...[...subtotalsOf(statement, lang), ...totals].map(underColumn),
      ...underTotals,
      ...listed(words.sources, sourcesOf(statement, lang, situation)),
    ],
    footer: words.to(shown(statement.addressee)),
  };
}
