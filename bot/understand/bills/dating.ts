import type { Fuel } from '../../../core/energy.js';
import { leadOf, type Setting } from '../roles/beside.js';
import type { Roles } from '../roles/roles.js';
import { fuelOfWord } from '../roles/usages.js';
import { bareYearOf, dayOf, isPeriod, type When } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { isAsking } from './request.js';

/** A usage or an amount. */
export interface Subject {
  at: Setting;
  fuel?: Fuel;
  usage?: { amount?: string };
}

/** 前年同月 and 去年 place a figure against the bill, and so are not the bill's own date. */
export function leansOnTheBill(when: When): boolean {
  const { point } = when;
  return (
    bareYearOf(when) !== undefined ||
    (point.kind === 'relative' && point.from === 'bill' && !is(when, 'next-reading') && !point.year)
  );
}

/** 先月, 前年同月 and 去年の2月. */
export function looksBack({ point }: When): boolean {
  const year = 'year' in point ? point.year : undefined;
  return (point.kind === 'relative' && point.offset < 0) || (year !== undefined && 'offset' in year && year.offset < 0);
}

/** A year, a round or "since" is a stretch only where a sum over it is wanted. */
export function wantsAStretch({ nodes, usages }: Roles): boolean {
  return nodes.some((node) => {
    const { clause } = node;
    const isOfTheUsage = usages.some(({ at }) => at.node.clause === clause) || !says(clause, 'content');
    return (is(node, 'monthly', 'each', 'usual', 'total') && isOfTheUsage) || (is(node, 'total') && isAsking(clause));
  });
}

/** Whether a date could be the one that the message is about, wherever it stands. */
export function isCandidate(when: When, roles: Roles): boolean {
  const { role, point, clause, isNamed } = when;
  if (role === 'baseline') return roles.dates.length === 1 && says(roles.scan, 'compare');
  if (role)
    return (
      role === 'next-reading' &&
      !says(roles.scan, 'in-hand') &&
      roles.dates.every((other) => other.role || leansOnTheBill(other))
    );
  if (leansOnTheBill(when) && roles.dates.some((other) => !other.role && !leansOnTheBill(other))) return false;
  if (point.kind === 'round' && !wantsAStretch(roles) && !(point.direction === 'last' || is(when, 'subsidy-period')))
    return false;
  const isAStretch =
    when.to !== undefined || when.listed !== undefined || (point.kind !== 'month' && point.kind !== 'relative');
  return (
    Boolean(isNamed) ||
    isPeriod(when) ||
    (isAStretch && wantsAStretch(roles)) ||
    (!dayOf(when) &&
      point.kind === 'month' &&
      is(roles.nodes[roles.nodes.indexOf(when) + 1], 'comma', 'newline') &&
      roles.dates.length === 1) ||
    isAsking(clause) ||
    !says(clause, 'content') ||
    says(clause, 'same', 'total') ||
    (!dayOf(when) && roles.money.amounts.some(({ at }) => at.opener === when))
  );
}

/** The date that opens a figure's phrase, past any figure of another sort: 2月検針 ガス50㎥ 電気400kWh. */
export function dateBefore({ at, fuel }: Subject): When | undefined {
  if (at.labels.some((label) => label.isLatin && is(label, 'and'))) return undefined;
  let { opener } = at;
  const isOfAnotherSort = (unit: string | undefined): boolean =>
    unit !== undefined && (fuelOfWord(opener) !== fuel || at.node.kind !== 'number' || unit !== at.node.unit);
  while (opener?.kind === 'number' && isOfAnotherSort(opener.unit))
    opener = leadOf(at.nodes, at.nodes.indexOf(opener)).opener;
  return opener?.kind === 'when' &&
    (!opener.role || (opener.role === 'baseline' && at.labels.some((label) => label.isLatin && is(label, 'past'))))
    ? opener
    : undefined;
}

/** "28 m³ in August". */
function dateAfter({ at: { nodes, index, node } }: Subject): When | undefined {
  const next = nodes
    .slice(index + 1, index + 8)
    .find((other) => other.kind !== 'word' || other.clause !== node.clause || is(other, 'and', 'compare', 'than'));
  return next?.kind === 'when' && !next.role && next.clause === node.clause ? next : undefined;
}

/** Dates come before their figures, unless more of the figures have one after. */
export function directDates(subjects: readonly Subject[]): (When | undefined)[] {
  const [leading, trailing] = [subjects.map(dateBefore), subjects.map(dateAfter)];
  const count = (dates: (When | undefined)[]): number => new Set(dates.filter(Boolean)).size;
  if (count(trailing) > Math.max(1, count(leading))) return trailing;
  return leading.map((date, index) => {
    const after = trailing[index];
    return date ?? (after?.isLatin && !leading.includes(after) ? after : undefined);
  });
}

interface Pairing {
  when: When;
  subject: Subject;
  /** Another figure of the same fuel has this date already. */
  isTaken: boolean;
  roles: Roles;
}

const inOneClause = ({ when, subject }: Pairing): boolean => when.clause === subject.at.node.clause;

function isOfTheOtherFuel({ when, subject: { fuel } }: Pairing): boolean {
  const [own, other] = fuel === 'gas' ? (['gas', 'electricity'] as const) : (['electricity', 'gas'] as const);
  return fuel !== undefined && says(when.clause, other) && !says(when.clause, own);
}

/** What makes a date likelier to be a figure's, where none stands right beside it. */
const TIES: readonly { name: string; weight: number; holds: (pairing: Pairing) => unknown }[] = [
  { name: "it is called a bill's month", weight: 5, holds: ({ when }) => when.isNamed || isPeriod(when) },
  { name: 'it is in the same clause', weight: 4, holds: inOneClause },
  {
    name: 'it is a month that leads the clause',
    weight: 3,
    holds: (pairing) =>
      inOneClause(pairing) &&
      pairing.when.start < pairing.subject.at.node.start &&
      !pairing.when.to &&
      !dayOf(pairing.when) &&
      pairing.when.point.kind !== 'season',
  },
  {
    name: 'it is a stretch, and a sum is wanted',
    weight: 3,
    holds: ({ when, roles }) => (when.to ?? when.point.kind === 'beginning') && !isPeriod(when) && wantsAStretch(roles),
  },
  { name: 'it is asked about', weight: 2, holds: ({ when }) => isAsking(when.clause) },
  {
    name: 'it is in the same sentence',
    weight: 1,
    holds: ({ when, subject }) => when.clause.sentence === subject.at.node.clause.sentence,
  },
  { name: 'its clause tells no story', weight: 1, holds: ({ when }) => !says(when.clause, 'content') },
  { name: 'it is a day with no label', weight: -2, holds: ({ when }) => dayOf(when) && !when.basis && !isPeriod(when) },
  {
    name: 'it is only a season or a year',
    weight: -2,
    holds: ({ when, roles }) => when.point.kind !== 'month' && when.point.kind !== 'relative' && !wantsAStretch(roles),
  },
  { name: "it is the other fuel's", weight: -4, holds: isOfTheOtherFuel },
  { name: "it is another figure's", weight: -6, holds: ({ isTaken }) => isTaken },
  { name: 'it is the next reading', weight: -8, holds: ({ when }) => when.role === 'next-reading' },
];

function likeliestDate(subject: Subject, taken: readonly When[], roles: Roles): When | undefined {
  const { start } = subject.at.node;
  let best: { when: When; score: number } | undefined;
  for (const when of roles.dates) {
    const pairing = { when, subject, isTaken: taken.includes(when), roles };
    const leadsItsClause =
      !when.role &&
      inOneClause(pairing) &&
      when.point.kind !== 'round' &&
      (when.start < start || !leansOnTheBill(when));
    if (
      (!leadsItsClause && !isCandidate(when, roles)) ||
      (!when.isNamed && looksBack(when) && roles.usages.some(({ at }) => at.opener === when))
    )
      continue;
    // Of equals, the nearest before wins, and then the nearest after.
    const distance = when.start < start ? start - when.end : 2000 + when.start - start;
    const score = TIES.reduce((total, { weight, holds }) => total + (holds(pairing) ? weight : 0), -distance / 5000);
    if (!best || score > best.score) best = { when, score };
  }
  return best?.when;
}

/** The date of each figure. */
export function datesFor(subjects: readonly Subject[], roles: Roles): (When | undefined)[] {
  const isTooLoose = (when: When | undefined): boolean =>
    (when?.to === 'open' || when?.point.kind === 'round') && !wantsAStretch(roles);
  const dates = directDates(subjects).map((when) => (isTooLoose(when) ? undefined : when));
  subjects.forEach((subject, index) => {
    const isListed = (other: Subject): boolean =>
      roles.sites.some(({ start }) => start > other.at.node.start && start < subject.at.node.start);
    const taken = dates.filter((when, at): when is When => {
      const other = subjects[at];
      return (
        when !== undefined &&
        other !== undefined &&
        other.fuel === subject.fuel &&
        !(subject.usage && other.usage?.amount === subject.usage.amount) &&
        !isListed(other) &&
        !when.listed &&
        !when.to
      );
    });
    dates[index] ??= likeliestDate(subject, taken, roles);
  });
  return dates;
}
