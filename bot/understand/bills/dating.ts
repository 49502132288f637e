import { isLabelled } from '../roles/conditions.js';
import { fuelOfNode } from '../roles/fuels.js';
import { PRICE_LABELS } from '../roles/prices.js';
import { isAsking, runsOn } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { type Quantity, settingOf } from '../roles/setting.js';
import {
  dayOf,
  isPeriod,
  leansOnTheBill,
  looksBack,
  type Node,
  namesABill,
  pointsAtAMonth,
  statesAYear,
  type When,
} from '../roles/when.js';
import { is, says, type Tag } from '../scan/token.js';
import { type Decisions, either, holds, not, row, type Test } from '../table.js';
import { isCandidate } from './candidates.js';
import type { Statement } from './statement.js';

type Subject = Pick<Statement, 'at' | 'fuel' | 'usage'>;

/** The date that opens a figure's phrase, past any figure of another sort: 2月検針 ガス50㎥ 電気400kWh. */
function dateBefore({ at: { node, nodes, labels, opener }, fuel }: Subject): When | undefined {
  const saysInEnglish = (tag: Tag): boolean => labels.some((label) => label.isLatin && is(label, tag));
  const isOfAnotherSort = (other: Node): boolean =>
    other.kind === 'number' &&
    other.unit !== undefined &&
    (fuelOfNode(other) !== fuel || node.kind !== 'number' || other.unit !== node.unit);
  let date = saysInEnglish('and') ? undefined : opener;
  while (date?.kind === 'number' && isOfAnotherSort(date)) {
    const passed = settingOf(nodes, date);
    date = passed.opener?.kind === 'when' && isOfAPrice(passed.opener, [passed]) ? undefined : passed.opener;
  }
  // A baseline dates a figure only in English such as "compared with last month, which was 60".
  return date?.kind === 'when' && (!date.role || (date.role === 'baseline' && saysInEnglish('past')))
    ? date
    : undefined;
}

const MOST_WORDS_BETWEEN = 7;

/** The date that closes a figure's phrase: "28 m³ in August". */
function dateAfter({ at }: Subject): When | undefined {
  const { nodes, index, node } = at;
  const next = nodes
    .slice(index + 1, index + 1 + MOST_WORDS_BETWEEN)
    .find((other) => other.kind !== 'word' || other.clause !== node.clause || is(other, 'and', 'compare', 'than'));
  if (next?.kind !== 'when' || next.role || next.clause !== node.clause) return undefined;
  // On a slip, what follows a figure is the next label.
  return next.isLatin || !(leansOnTheBill(next) || isLabelled(at, 'usage')) ? next : undefined;
}

/** The date right beside each figure. Dates come before their figures, unless more of the figures have one after. */
export function directDates(subjects: readonly Subject[]): (When | undefined)[] {
  const [leading, trailing] = [subjects.map(dateBefore), subjects.map(dateAfter)];
  const count = (dates: (When | undefined)[]): number => new Set(dates.filter(Boolean)).size;
  if (subjects.length > 1 && count(trailing) > Math.max(1, count(leading))) return trailing;
  return trailing.map(
    (after, index) => leading[index] ?? (after?.isLatin && !leading.includes(after) ? after : undefined),
  );
}

interface Pairing {
  when: When;
  subject: Subject;
  /** A rival figure has this date already. */
  isTaken: boolean;
  roles: Roles;
}

const inOneClause: Test<Pairing> = ({ when, subject }) => when.clause === subject.at.node.clause;
const comesFirst: Test<Pairing> = ({ when, subject }) => when.start < subject.at.node.start;
const summed: Test<Pairing> = ({ roles }) => roles.request.wantsAStretch;
const ofTheOtherFuel: Test<Pairing> = ({ when, subject: { fuel } }) =>
  fuel && !says(when.clause, fuel) && says(when.clause, 'gas', 'electricity');

const inOneSentence: Test<Pairing> = ({ when, subject }) => when.clause.sentence === subject.at.node.clause.sentence;
const inADocument: Test<Pairing> = ({ roles }) => roles.request.isDocument;
const oneWholeMonth: Test<Pairing> = ({ when }) => !when.to && !dayOf(when) && when.point.kind !== 'season';
const stretch: Test<Pairing> = ({ when }) => (when.to && !isPeriod(when)) || when.point.kind === 'beginning';
const unlabelledDay: Test<Pairing> = ({ when }) => dayOf(when) && !when.basis && !isPeriod(when);
const finalReading: Test<Pairing> = ({ when, roles }) =>
  dayOf(when) && says(when.clause, 'ended') && says(roles.scan, 'final');

/** Where no date stands right beside a figure, the one for which these add up highest is its date. */
const TIES: Decisions<Pairing, number> = [
  row('最終は9㎥。10/3閉栓', 9, finalReading),
  row('29㎥。10月分', 5, ({ when }) => namesABill(when)),
  row('29㎥ 10月', 4, inOneClause),
  row('10月 寒波で29㎥', 3, inOneClause, comesFirst, oneWholeMonth),
  row('1〜3月の合計は？毎月25㎥', 3, summed, stretch, not(inADocument)),
  row('2025年9月です。30㎥', 2, comesFirst, oneWholeMonth, ({ when }) => statesAYear(when) && pointsAtAMonth(when)),
  row('33㎥。4月の値引きは？', 2, ({ when }) => isAsking(when.clause)),
  row('29㎥、10月', 1, inOneSentence),
  row('29㎥。10月です', 1, ({ when }) => !says(when.clause, 'content')),
  row('43㎥。12月14日です', -2, unlabelledDay),
  row('318kWh。夏の補助は？', -2, not(summed), ({ when }) => !pointsAtAMonth(when)),
  row(
    'お知らせ。30㎥の場合。8月分です',
    -4,
    not(comesFirst),
    not(inOneSentence),
    either(
      inADocument,
      ({ when }) => says(when.clause, 'content') && !says(when.clause.sentence, 'question', 'how-much'),
    ),
  ),
  row('ガスは2月検針で780㎥、電気は1,650kWh', -4, ofTheOtherFuel),
  row('1月検針 48㎥、50㎥', -6, ({ isTaken }) => isTaken),
];

/** The 翌月 of 翌月単位料金 dates that price, and nothing after it. */
const isOfAPrice = (when: When, prices: readonly Quantity[]): boolean =>
  leansOnTheBill(when) && prices.some((price) => price.opener === when && isLabelled(price, ...PRICE_LABELS));

function isInReach(pairing: Pairing): boolean {
  const { when, roles } = pairing;
  // The 去年 of 去年の41㎥→36㎥ is spent on its own figure.
  if (!when.isNamed && looksBack(when) && roles.usages.some(({ at }) => at.opener === when)) return false;
  if (isOfAPrice(when, roles.quantities('money'))) return false;
  // A usage that is said to hold now is not an earlier season's: 夏は20㎥だった。今は60㎥.
  if (when.point.kind === 'season' && !inOneClause(pairing) && isLabelled(pairing.subject.at, 'current')) return false;
  // A season in a later sentence that asks nothing is small talk: 36㎥。春だなあ.
  if (
    when.point.kind === 'season' &&
    !comesFirst(pairing) &&
    !inOneSentence(pairing) &&
    !isAsking(when.clause) &&
    !summed(pairing)
  )
    return false;
  // Under a heading that names the bill, a month further down is another matter: 差額は10月分で精算します.
  const isHeaded = roles.dates.some(
    (other) => other.start < pairing.subject.at.node.start && !other.role && namesABill(other),
  );
  if (roles.request.isDocument && isHeaded && !comesFirst(pairing) && !inOneClause(pairing)) return false;
  const governsItsClause = !when.role && when.point.kind !== 'round' && (comesFirst(pairing) || !leansOnTheBill(when));
  return Boolean(inOneClause(pairing) && governsItsClause) || isCandidate(when, roles);
}

/** Of equals, the nearest before wins, and then the nearest after. */
function likeliestDate(subject: Subject, taken: readonly (When | undefined)[], roles: Roles): When | undefined {
  const { start } = subject.at.node;
  const byNearness = [
    ...roles.dates.filter((when) => when.start < start).reverse(),
    ...roles.dates.filter((when) => when.start > start),
  ];
  let best: { when: When; score: number } | undefined;
  for (const when of byNearness) {
    const pairing = { when, subject, isTaken: taken.includes(when) && !when.listed && !when.to, roles };
    if (!isInReach(pairing)) continue;
    const score = TIES.reduce((total, tie) => total + (holds(tie, pairing) ? tie.outcome : 0), 0);
    if (!best || score > best.score) best = { when, score };
  }
  return best?.when;
}

/** Two figures compete for a date, unless they are of two fuels or two sites, or are one usage said twice. */
function areRivals(one: Subject, other: Subject, { sites }: Roles): boolean {
  const isSaidTwice = one.usage !== undefined && one.usage.amount === other.usage?.amount;
  return (
    one.fuel === other.fuel &&
    !isSaidTwice &&
    !sites.some(({ start }) => other.at.node.start < start && start < one.at.node.start)
  );
}

/** Whether a figure is joined to the one before by "and", as in 42㎥と27㎥. */
const isListedAfter = (before: Subject | undefined, { at, fuel }: Subject): boolean =>
  before !== undefined &&
  before.fuel === fuel &&
  at.opener === before.at.node &&
  at.labels.length === 1 &&
  is(at.labels[0], 'and');

/** In 1月30㎥ 2月40㎥ 電気は300kWhと350kWh the list has no dates of its own, and follows those of the other fuel. */
function withListsInStep(dates: (When | undefined)[], subjects: readonly Subject[]): (When | undefined)[] {
  const list = subjects.filter(({ fuel }) => fuel === subjects.at(-1)?.fuel);
  const others = [...new Set(dates.slice(0, -list.length))];
  const isAList = list.length > 1 && list.slice(1).every((subject, at) => isListedAfter(list[at], subject));
  const hasNoneOfItsOwn = dates.slice(-list.length).every((when) => !when || others.includes(when));
  return isAList && hasNoneOfItsOwn && others.length === list.length
    ? [...dates.slice(0, -list.length), ...others]
    : dates;
}

/** The date of each figure. */
export function datesFor(subjects: readonly Subject[], roles: Roles): (When | undefined)[] {
  // 11月から45㎥ and 今回の値引き45㎥ may well have the bill's own month elsewhere.
  const isTooLoose = (when: When | undefined): boolean =>
    (when?.to === 'open' || when?.point.kind === 'round') && !runsOn(roles);
  const dates = withListsInStep(
    directDates(subjects).map((when) => (isTooLoose(when) ? undefined : when)),
    subjects,
  );
  const isApart = !dates.some(Boolean);
  subjects.forEach((subject, index) => {
    if (isListedAfter(subjects[index - 1], subject) && !isApart) dates[index] ??= dates[index - 1];
    dates[index] ??= likeliestDate(
      subject,
      subjects.map((other, at) => (areRivals(subject, other, roles) ? dates[at] : undefined)),
      roles,
    );
  });
  // 12月は7,200円、1月は9,900円。使用量は35㎥と56㎥: a list follows the order of its dates, and not their nearness.
  const isOneList = isApart && subjects.slice(1).every((subject, index) => isListedAfter(subjects[index], subject));
  return isOneList && dates.every(Boolean)
    ? dates.toSorted((one, other) => (one?.start ?? 0) - (other?.start ?? 0))
    : dates;
}
