import { Decimal } from 'decimal.js';
import { SUBSIDISED_ENERGIES } from '../../core/energy.js';
import { type Month, monthRange, spansOf } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Change, changesAnything, type Plan } from '../../knowledge/update/change.js';
import type { Figure, Reason } from '../../knowledge/update/refusal.js';
import type { Miss } from '../store/exchanges.js';
import { wordDiskFault } from './disk.js';
import { PRICE_WORDING, priceTable, wordProblems, wordWarnings } from './prices.js';
import { shortened } from './record.js';
import { lead, note, type Part, plainReply, type Reply, text } from './reply.js';
import { wordRewrites } from './rewrites.js';
import { WORDING, type Wording } from './wording.js';

function nameOf({ name, table: row }: Figure, lang: Lang): string {
  const { terms, figures, upkeep } = WORDING[lang];
  const named = { ...PRICE_WORDING[lang].column, ...upkeep.figure }[name];
  return row ? terms.qualified(named, figures.label.table(row)) : named;
}

export function causeOf(reason: Reason, lang: Lang): string {
  const { upkeep } = WORDING[lang];
  switch (reason.code) {
    case 'sheet':
      return wordProblems(reason.problems, lang);
    case 'missing':
      return upkeep.missing(nameOf(reason.figure, lang));
    case 'disagrees':
      return upkeep.disagrees(nameOf(reason.figure, lang), reason.given, reason.computed);
    case 'conflict':
      return upkeep.conflict(reason.month, nameOf(reason.figure, lang), reason.recorded, reason.proposed);
    case 'not-saved':
      if (typeof reason.detail !== 'string') return reason.detail[lang];
      return wordDiskFault(reason.detail, lang) ?? reason.detail;
    default:
      return upkeep.reason[reason.code];
  }
}

export function wordRefusal(reason: Reason, lang: Lang): Reply {
  return plainReply(lang, ...lead(WORDING[lang].upkeep.refused), ...text(causeOf(reason, lang)));
}

function rowOf({ month, lastMonth = month, figure, before, after, evidence }: Change, lang: Lang): string[] {
  const { terms, upkeep } = WORDING[lang];
  const amount = (value: string): string =>
    figure.name === 'upTo' ? terms.usage(new Decimal(value), 'gas') : terms.yen(new Decimal(value));
  const becomes = after === undefined ? upkeep.withdrawn : amount(after);
  const isEvidenceNews = evidence && evidence !== (before?.evidence ?? 'published');
  return [
    terms.readings({ first: month, last: lastMonth }),
    nameOf(figure, lang),
    before ? terms.qualified(amount(before.value), upkeep.evidence[before.evidence]) : '—',
    isEvidenceNews ? terms.qualified(becomes, upkeep.evidence[evidence]) : becomes,
  ];
}

const readingsIn = (months: readonly Month[], { terms }: Wording): string =>
  terms.list(spansOf(months).map(terms.readings));

const isOnlyConfirmed = ({ figure, before, after, evidence }: Change): boolean =>
  (figure.name === 'allRates' || SUBSIDISED_ENERGIES.some((energy) => energy === figure.name)) &&
  before?.evidence === 'reported' &&
  evidence === 'published' &&
  before.value === after;

/** A line a month, as the official page has them, since no rate changes. */
function wordConfirmed(changes: readonly Change[], url: string | undefined, lang: Lang): Part[] {
  const { terms, upkeep } = WORDING[lang];
  const rows = changes.map((change) => [...rowOf(change, lang).slice(0, 2), terms.yen(new Decimal(change.after ?? 0))]);
  const lines = [...new Set(rows.map(([months]) => months))].map((months) => {
    const rates = rows.filter((row) => row[0] === months).map(([, figure, rate]) => `${figure} ${rate}`);
    return `${months}: ${terms.list(rates)}`;
  });
  return [...text(url), ...lead(`${upkeep.evidence.reported} → ${upkeep.evidence.published}`), ...text(...lines)];
}

function wordChanges({ changes, source }: Plan, lang: Lang, mostRows: number): Part[] {
  if (changes.length === 0) return [];
  if (changes[0]?.plan) return priceTable(changes, lang, mostRows);
  if (changes.every(isOnlyConfirmed)) return wordConfirmed(changes, source?.url, lang);
  const rows = [WORDING[lang].upkeep.columns, ...changes.map((change) => rowOf(change, lang))];
  return [{ type: 'table', rows, keys: 2 }];
}

export type PlanState = keyof Wording['upkeep']['state'];

/** Only a sheet's changes can be more than `mostRows`. */
export function wordPlan(state: PlanState, plan: Plan, lang: Lang, mostRows = Number.POSITIVE_INFINITY): Reply {
  const { source, rewrites = [], undoes, skipped = [], warnings = [] } = plan;
  const wording = WORDING[lang];
  const { upkeep } = wording;
  const gap = skipped.length > 0 && readingsIn(skipped, wording);
  return plainReply(
    lang,
    ...lead(changesAnything(plan) ? upkeep[undoes ? 'undoState' : 'state'][state] : upkeep.unchanged),
    ...text(source && [source.publisher, source.title, source.date].filter(Boolean).join(' ')),
    ...wordChanges(plan, lang, mostRows),
    ...wordRewrites(rewrites, lang, mostRows),
    ...lead(gap && state !== 'saved' && upkeep.askGap(gap)),
    ...note(gap && upkeep.gapStays(gap)),
    ...wordWarnings(warnings, lang),
  );
}

/** A button that confirms a round, and what its admin vouches for. */
export function wordConfirmation({ changes, source }: Plan, lang: Lang): { label: string; caution: string } {
  const wording = WORDING[lang];
  const { upkeep, terms } = wording;
  const rates = changes.filter(({ figure }) => figure.name !== 'allRates');
  const months = readingsIn([...new Set(rates.map(({ month }) => month))], wording);
  const listed = [...new Set(rates.map(({ figure }) => figure.name))].map((name) => {
    const values = rates.filter(({ figure }) => figure.name === name).map(({ after }) => after);
    return `${nameOf({ name }, lang)} ${values.join(' / ')}`;
  });
  const none = changes.flatMap(({ month, lastMonth }) => (lastMonth ? monthRange(month, lastMonth) : []));
  return {
    label: upkeep.button.confirmRound(months),
    caution: [
      upkeep.vouch,
      source?.url,
      months,
      terms.list(listed),
      none.length > 0 && upkeep.noneIn(readingsIn(none, wording)),
    ]
      .filter(Boolean)
      .join('\n'),
  };
}

/** A question that went badly, counted with those that are like it. */
export interface Tally extends Miss {
  /** The other wordings, most frequent first. */
  alike?: string[];
}

export interface Report {
  days: number;
  isLogOn: boolean;
  /** Most frequent first. */
  tallies: readonly Tally[];
}

const MOST_ALIKE = 3;

export function wordTally({ question, unanswered, disliked, alike = [] }: Tally, lang: Lang): Part[] {
  return text(
    WORDING[lang].record.reportRow(shortened(question), unanswered, disliked),
    ...alike.slice(0, MOST_ALIKE).map((wording) => `　≈ ${shortened(wording)}`),
  );
}

/** What stands above and below the first `most` tallies. */
export function reportFrame({ days, isLogOn, tallies }: Report, lang: Lang, most: number): [Part[], Part[]] {
  const { record } = WORDING[lang];
  return [
    [...lead(record.report(days)), ...text(tallies.length === 0 && record.empty)],
    note(tallies.length > most && record.reportMore(tallies.length - most), !isLogOn && record.off),
  ];
}

export function wordReport(report: Report, lang: Lang, most = Number.POSITIVE_INFINITY): Reply {
  const [above, below] = reportFrame(report, lang, most);
  const rows = report.tallies.slice(0, most).flatMap((tally) => wordTally(tally, lang));
  return { ...plainReply(lang), parts: [...above, ...rows, ...below] };
}
