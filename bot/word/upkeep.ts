import { Decimal } from 'decimal.js';
import { type Month, monthRange, spansOf } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Change, Plan } from '../../knowledge/update/change.js';
import type { Figure, Reason } from '../../knowledge/update/refusal.js';
import { lead, note, plainReply, type Reply, text } from './reply.js';
import { WORDING, type Wording } from './wording.js';

function nameOf({ name, table: row }: Figure, { terms, figures, upkeep }: Wording): string {
  return row ? terms.qualified(upkeep.figure[name], figures.label.table(row)) : upkeep.figure[name];
}

export function causeOf(reason: Reason, lang: Lang): string {
  const wording = WORDING[lang];
  const { upkeep } = wording;
  switch (reason.code) {
    case 'missing':
      return upkeep.missing(nameOf(reason.figure, wording));
    case 'disagrees':
      return upkeep.disagrees(nameOf(reason.figure, wording), reason.given, reason.computed);
    case 'conflict':
      return upkeep.conflict(reason.month, nameOf(reason.figure, wording), reason.recorded, reason.proposed);
    case 'not-saved':
      return typeof reason.detail === 'string' ? reason.detail : reason.detail[lang];
    default:
      return upkeep.reason[reason.code];
  }
}

export function wordRefusal(reason: Reason, lang: Lang): Reply {
  return plainReply(lang, ...lead(WORDING[lang].upkeep.refused), ...text(causeOf(reason, lang)));
}

function rowOf({ month, lastMonth = month, figure, before, after, evidence }: Change, wording: Wording): string[] {
  const { terms, upkeep } = wording;
  const amount = (value: string): string =>
    figure.name === 'upTo' ? terms.usage(new Decimal(value), 'gas') : terms.yen(new Decimal(value));
  const becomes = after === undefined ? upkeep.withdrawn : amount(after);
  const isEvidenceNews = evidence && evidence !== (before?.evidence ?? 'published');
  return [
    terms.readings({ first: month, last: lastMonth }),
    nameOf(figure, wording),
    before ? terms.qualified(amount(before.value), upkeep.evidence[before.evidence]) : '—',
    isEvidenceNews ? terms.qualified(becomes, upkeep.evidence[evidence]) : becomes,
  ];
}

const readingsIn = (months: readonly Month[], { terms }: Wording): string =>
  terms.list(spansOf(months).map(terms.readings));

export type PlanState = keyof Wording['upkeep']['state'];

export function wordPlan(state: PlanState, { source, changes, skipped = [] }: Plan, lang: Lang): Reply {
  const wording = WORDING[lang];
  const { upkeep } = wording;
  const cited = text([source.publisher, source.title, source.date].filter(Boolean).join(' '));
  const asksGap = state !== 'saved' && skipped.length > 0;
  const gap = lead(asksGap && upkeep.askGap(readingsIn(skipped, wording)));
  if (changes.length === 0) return plainReply(lang, ...lead(upkeep.unchanged), ...cited, ...gap);
  const rows = [upkeep.columns, ...changes.map((change) => rowOf(change, wording))];
  return plainReply(
    lang,
    ...lead(upkeep.state[state]),
    ...cited,
    { type: 'table', rows, keys: 2 },
    ...gap,
    ...note(skipped.length > 0 && upkeep.gapStays(readingsIn(skipped, wording))),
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
    return `${upkeep.figure[name]} ${values.join(' / ')}`;
  });
  const none = changes.flatMap(({ month, lastMonth }) => (lastMonth ? monthRange(month, lastMonth) : []));
  return {
    label: upkeep.button.confirmRound(months),
    caution: [
      upkeep.vouch,
      source.url,
      months,
      terms.list(listed),
      none.length > 0 && upkeep.noneIn(readingsIn(none, wording)),
    ]
      .filter(Boolean)
      .join('\n'),
  };
}

export interface Report {
  days: number;
  isLogOn: boolean;
  /** Most frequent first. */
  tallies: readonly { question: string; unanswered: number; disliked: number }[];
}

export function wordReport({ days, isLogOn, tallies }: Report, lang: Lang, most = Number.POSITIVE_INFINITY): Reply {
  const { upkeep } = WORDING[lang];
  const rows = tallies
    .slice(0, most)
    .map(({ question, unanswered, disliked }) => upkeep.reportRow(question, unanswered, disliked));
  return plainReply(
    lang,
    ...lead(upkeep.report(days)),
    ...text(...rows, rows.length === 0 && upkeep.reportEmpty),
    ...note(tallies.length > most && upkeep.reportMore(tallies.length - most), !isLogOn && upkeep.reportOff),
  );
}
