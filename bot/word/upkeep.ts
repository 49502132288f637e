import { Decimal } from 'decimal.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Change } from '../../knowledge/update/plan.js';
import type { Proposal } from '../../knowledge/update/proposal.js';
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
      return reason.detail;
    default:
      return upkeep.reason[reason.code];
  }
}

export function wordRefusal(reason: Reason, lang: Lang): Reply {
  return plainReply(lang, ...lead(WORDING[lang].upkeep.refused), ...text(causeOf(reason, lang)));
}

export function wordChanges(
  state: 'preview' | 'saved',
  { source }: Proposal,
  changes: readonly Change[],
  lang: Lang,
): Reply {
  const wording = WORDING[lang];
  const { terms, upkeep } = wording;
  const cited = text([source.publisher, source.title, source.date].filter(Boolean).join(' '));
  if (changes.length === 0) return plainReply(lang, ...lead(upkeep.unchanged), ...cited);
  const rows = changes.map(({ month, lastMonth = month, figure, before, after }) => {
    const amount = (value: string): string =>
      figure.name === 'upTo' ? terms.usage(new Decimal(value), 'gas') : terms.yen(new Decimal(value));
    const becomes = after === undefined ? upkeep.withdrawn : amount(after);
    return [
      terms.readings({ first: month, last: lastMonth }),
      nameOf(figure, wording),
      before ? terms.qualified(amount(before.value), upkeep.evidence[before.evidence]) : '—',
      before && amount(before.value) === becomes ? terms.qualified(becomes, upkeep.evidence.published) : becomes,
    ];
  });
  return plainReply(lang, ...lead(upkeep.state[state]), ...cited, {
    type: 'table',
    rows: [upkeep.columns, ...rows],
    keys: 2,
  });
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
