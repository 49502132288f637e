import { isExact } from '../../../../core/bounds.js';
import type { Lang } from '../../../../knowledge/schema/fields.js';
import { isOfficial, sourcesFor } from '../../../answer/sources.js';
import { caveatsOf, type Total } from '../../../sheet/sites/summary.js';
import { type Statement, workedIn } from '../../../sheet/statement.js';
import type { Situation } from '../../../situation.js';
import { elided } from '../../names.js';
import { WORDING } from '../../wording.js';
import { placeName, shown } from '../phrases.js';
import { STATEMENT_WORDING } from './wording.js';

const MOST_NAMED = 5;

/** Only those that some figure calls for. */
export function notesOn(statement: Statement, total: Total, lang: Lang): string[] {
  const { note, tablesLeftOut, wordsLeftOut } = STATEMENT_WORDING[lang];
  const { terms } = WORDING[lang];
  const caveats = new Set(workedIn(statement.entries).flatMap(caveatsOf));
  const isOffTheProduct = workedIn(statement.entries).some(
    ({ line: { nominal, bounds } }) => nominal && bounds && !(isExact(bounds) && nominal.eq(bounds.least)),
  );
  const places = statement.tablesLeftOut.map((place) => placeName(place, lang));
  const notes = [
    caveats.has('unconfirmed') && note.unconfirmed,
    total.unannounced > 0 && note.unannounced,
    total.unread > 0 && note.unreadable,
    places.length > 0 && tablesLeftOut(terms.list(elided(places, MOST_NAMED))),
    statement.wordsLeftOut.length > 0 && wordsLeftOut(terms.quoted(statement.wordsLeftOut.map(shown))),
    isOffTheProduct && note.offTheProduct,
    !isExact(total) && note.range,
    total.isApproximate && note.approximate,
    ...(['yearAssumed', 'unknownSupplier', 'largeVolume'] as const).map((one) => caveats.has(one) && note[one]),
    total.known > 0 && note.beforeTax,
    note.months,
  ];
  return notes.filter((one) => one !== false);
}

/** Paper has no links, so each address is written out. */
export function sourcesOf({ entries }: Statement, lang: Lang, { knowledge }: Situation): string[] {
  const { source, copied } = STATEMENT_WORDING[lang];
  const lines = workedIn(entries).map(({ line }) => line);
  const suppliers = [...new Set(lines.map(({ supplierId }) => supplierId))];
  const cited = sourcesFor(suppliers, [...new Set(lines.flatMap(({ sources }) => sources))], knowledge);
  const named = [knowledge.programme.officialSite, ...cited.filter(isOfficial)].map((one) =>
    [source(one), one.url].filter(Boolean).join(' '),
  );
  const restsOnCopies = workedIn(entries).flatMap(caveatsOf).includes('unconfirmed');
  return [...new Set(named), ...(restsOnCopies ? [copied] : [])];
}
