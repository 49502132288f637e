import { addMonths, monthOf, monthsBetween, numberOf, yearOf } from '../../../core/month.js';
import { type AskedMonth, otherNameOf, readingMonthFor } from '../../question.js';
import { isCandidate } from '../bills/candidates.js';
import { isSameBill } from '../bills/statement.js';
import type { NumberRole } from '../roles/number-roles.js';
import { PRICE_LABELS } from '../roles/prices.js';
import { isAsking } from '../roles/request.js';
import { settingOf } from '../roles/setting.js';
import {
  bareYearOf,
  dayOf,
  isPeriod,
  leansOnTheBill,
  membersOf,
  namesABill,
  numberIn,
  pointsAtAMonth,
  statesAYear,
  type When,
  yearIn,
} from '../roles/when.js';
import { is, says, type Tag } from '../scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from '../table.js';
import { nearest } from '../time/years.js';
import { aside, type Typed, unread, used, type Verdict } from './entry.js';

type TypedDate = Typed<When>;

const billsMonths = ({ question }: TypedDate): AskedMonth[] => question.items.flatMap(({ month }) => month ?? []);

function statedYear(when: When): number | undefined {
  const year = yearIn(when);
  return year && 'year' in year ? year.year : undefined;
}

/** Whether it names one of the bills, give or take so many months. */
const namesOneWithin =
  (months: number): Test<TypedDate> =>
  (date) =>
    membersOf(date.node).every((member) => {
      const when = typeof member.to === 'object' ? member.to : member;
      const [number, year] = [numberIn(when), statedYear(when)];
      return billsMonths(date)
        .flatMap((asked) =>
          [asked, otherNameOf(asked)].slice(0, asked.basis === 'usage' || when.basis === 'usage' ? 2 : 1),
        )
        .some(({ month }) => {
          const named = number && nearest(month, number);
          return named && Math.abs(monthsBetween(month, named)) <= months && (year ?? yearOf(named)) === yearOf(named);
        });
    });

const givesABillsMonth: Test<TypedDate> = (date) => {
  const { parsed, node } = date;
  const wanted = [...billsMonths(date), ...parsed.leftOut];
  return (
    parsed.trail.asked.some(({ when }) => when === node) ||
    parsed.trail.timing.monthsGiven(node).some((month) => wanted.some((one) => isSameBill(one, month)))
  );
};

/** The bills were placed by today's date, where the text states another year. */
const beliesToday: Test<TypedDate> = (date) => {
  const [year, { asked, timing }] = [statedYear(date.node), date.parsed.trail];
  const isByToday = asked.some(
    ({ when }) =>
      when &&
      !yearIn(when) &&
      (when.point.kind === 'relative'
        ? when.point.from === 'today' && timing.scene?.kind !== 'now'
        : timing.monthsGiven(when)[0]?.yearAssumed),
  );
  return (
    year && year >= FIRST_YEAR && isByToday && billsMonths(date).every((month) => yearOf(readingMonthFor(month)) > year)
  );
};

/** A text that asks nothing seldom tells the usage of a month that has not come. */
const reportsABillToCome = ({ roles, months, clock }: TypedDate['parsed']): boolean =>
  !says(roles.scan, 'how-much', 'question') && months.some(({ month }) => month > clock.thisMonth);

/** No bill before it had a subsidy. */
const FIRST_YEAR = 2023;

const isABillsYear: Test<TypedDate> = (date) =>
  billsMonths(date).some(({ month }) => yearOf(month) === statedYear(date.node));

const candidate: Test<TypedDate> = ({ node, parsed }) => isCandidate(node, parsed.roles);

/** Every usage has its date in its own sentence, or in a heading with the year. */
const billsAreDated: Test<TypedDate> = ({ parsed }) =>
  parsed.trail.asked.every(
    ({ at, when }) => when && (when.clause.sentence === at.node.clause.sentence || statesAYear(when) || when.isNamed),
  );

const sharesAUsagesClause: Test<TypedDate> = ({ node, parsed }) =>
  parsed.trail.asked.some(({ at }) => at.node.clause === node.clause);

const hasItsOwnFigure: Test<TypedDate> = ({ node, parsed: { roles } }) =>
  roles.nodes.some(
    (other) =>
      other.kind === 'number' &&
      other.clause === node.clause &&
      other.start > node.start &&
      !roles.usages.some(({ at }) => at.node === other),
  );

const isSamePoint = (one: When, other: When): boolean =>
  one.point.kind === 'relative' && other.point.kind === 'relative'
    ? one.point.offset === other.point.offset
    : numberIn(one) !== undefined && numberIn(one) === numberIn(other) && !yearIn(one);

/** It repeats a date that is used, or gives a bill's month as 今月 or 来月. */
const repeatsOne: Test<TypedDate> = (date) => {
  const { asked, timing } = date.parsed.trail;
  const taken = date.parsed.roles.dates.filter(
    (when) => when !== date.node && (timing.isRestating(when) || asked.some((one) => one.when === when)),
  );
  const isABills = ({ point }: When): boolean =>
    point.kind === 'relative' &&
    point.from === 'today' &&
    billsMonths(date).some(({ month }) => month === addMonths(timing.clock.thisMonth, point.offset));
  return membersOf(date.node).every(
    (when) => isABills(when) || taken.flatMap(membersOf).some((other) => isSamePoint(when, other)),
  );
};

const besideAFigureOf =
  (...roles: NumberRole[]): Test<TypedDate> =>
  ({ node, parsed }) =>
    roles
      .flatMap(parsed.roles.quantities)
      .some(({ opener, next }) => opener === node || (next === node && node.isLatin));

const billsAreLabelled: Test<TypedDate> = ({ parsed }) =>
  parsed.trail.asked.every(({ when }) => when && namesABill(when));
const inAnotherSentence: Test<TypedDate> = ({ node, parsed }) =>
  !isAsking(node.clause) && parsed.trail.asked.every(({ at }) => at.node.clause.sentence !== node.clause.sentence);
const asksNothing: Test<TypedDate> = ({ node }) => !isAsking(node.clause);
const inClause =
  (...tags: Tag[]): Test<TypedDate> =>
  ({ node }) =>
    says(node.clause, ...tags);

const contradictsItsBill: Test<TypedDate> = ({ node, parsed }) =>
  parsed.trail.asked.some(({ time }) => time.strays?.some(({ start }) => node.start <= start && start < node.end));

const setsTheScene: Test<TypedDate> = ({ node, parsed: { trail } }) =>
  trail.timing.scene?.when === node &&
  trail.asked.some(
    ({ when }) => when && !statesAYear(when) && (when.point.kind === 'month' || trail.timing.scene?.kind === 'now'),
  );

/** How many months after each bill's reading it falls. A period counts by its end. */
function monthsAfterReadings(date: TypedDate): number[] {
  const when = isPeriod(date.node) ? date.node.to : date.node;
  const [number, year] = [numberIn(when), statedYear(when)];
  if (!number || number > 12) return [];
  return billsMonths(date)
    .map(readingMonthFor)
    .map((read) => monthsBetween(read, year ? monthOf(year, number) : nearest(read, number)));
}

const isReadOnAKnownDay: Test<TypedDate> = (date) =>
  date.parsed.roles.dates
    .flatMap((when) => [when, ...(when.restated ?? [])])
    .some((node) => !node.role && dayOf(node) && monthsAfterReadings({ ...date, node }).includes(0));

/** Each bill has a whole period, or a day that is called its reading. */
const hasItsReading: Test<TypedDate> = ({ parsed: { trail, roles } }) =>
  trail.asked.every(({ when }) =>
    [when, ...(when?.restated ?? []), ...roles.dates.filter((date) => trail.timing.isRestating(date))].some(
      (name) => name && (isPeriod(name) || (dayOf(name) && name.basis === 'reading')),
    ),
  );

/** An article's own date, which opens the sentence that names the bill. */
const isADateline: Test<TypedDate> = ({ node, parsed }) =>
  !node.isNamed &&
  !says(parsed.roles.scan, 'newline') &&
  parsed.trail.timing.scene?.when === node &&
  parsed.trail.asked.every(({ when }) => when?.isNamed && node.start < when.start);

const mayBeTheBills: Test<TypedDate> = ({ node, parsed }) =>
  parsed.roles.request.isPasted &&
  !node.role &&
  !node.isEnd &&
  (!node.to || isPeriod(node)) &&
  !parsed.trail.told.some(({ when }) => when === node) &&
  !parsed.trail.periodEnds.includes(node);

/** Of two days a month apart the later is the reading, so an earlier one agrees only where the later is known. */
const couldBeTheReading: Test<TypedDate> = (date) => {
  const gaps = monthsAfterReadings(date);
  return !gaps.includes(0) && (gaps.includes(1) || (gaps.includes(-1) && !isReadOnAKnownDay(date)));
};

/** It is within two months of the bill's, but for a year that the bill was only assumed to be of. */
const couldGiveTheYear: Test<TypedDate> = (date) =>
  billsMonths(date).some(({ yearAssumed }) => yearAssumed) &&
  monthsAfterReadings(date).every((gap) => gap <= -10 && Math.abs(gap - 12 * Math.round(gap / 12)) <= 2);

/** 今月 or 今年 would be another, were it counted from this date and not from today. */
const wouldMoveTheBill: Test<TypedDate> = ({ node, parsed: { trail, clock } }) => {
  const month = nearest(clock.thisMonth, numberIn(node) ?? numberOf(clock.thisMonth));
  return trail.asked.some(({ when }) => {
    const year = when && yearIn(when);
    if (year) return 'offset' in year && yearOf(month) < yearOf(clock.thisMonth);
    return when?.point.kind === 'relative' && when.point.from === 'today' && month < clock.thisMonth;
  });
};

const DATES: Decisions<TypedDate, Verdict> = [
  row(
    '3月分(9/17〜10/16) 19㎥',
    unread('contradicts another date of the bill', 'month-unclear'),
    contradictsItsBill,
    ({ node }) => node.isNamed || !says(node.clause, 'content', 'away'),
  ),
  row(
    '8月から10月まで値引きです。9月分 30㎥',
    aside('stretch around the bill'),
    ({ node }) => node.to,
    givesABillsMonth,
    ({ node, parsed: { trail, roles } }) =>
      !roles.request.compares && trail.asked.length > 0 && trail.asked.every(({ when }) => when && when !== node),
  ),
  row(
    '同じ月で320kWhなら？',
    unread('points to no month', 'month-unclear'),
    ({ node }) => is(node, 'said-month') && !yearIn(node),
    ({ parsed }) => !parsed.isEdit && parsed.roles.dates.length === 1,
    givesABillsMonth,
  ),
  row('9月 30㎥', used('month'), givesABillsMonth),
  row(
    'お知らせ\n自 2026/1/7\nご使用量 30㎥\n至 2026/2/4',
    unread('could be the day of the reading', 'month-unclear'),
    mayBeTheBills,
    ({ node, parsed }) => dayOf(node) && !parsed.trail.timing.isRestating(node),
    either(
      ({ node }) => node.isNamed,
      (date) => !hasItsReading(date) && !says(date.node.clause, 'event', 'next', 'next-reading', 'by'),
    ),
    ({ node, parsed }) => !is(settingOf(parsed.roles.nodes, node).opener, 'next-month'),
    not(isADateline),
    couldBeTheReading,
  ),
  row(
    'お知らせ 10月分 30㎥\n点検 2025年9月12日',
    unread('could be the year', 'month-unclear'),
    ({ node, parsed }) => parsed.roles.request.isPasted && node.role === 'event' && dayOf(node) && statesAYear(node),
    couldGiveTheYear,
  ),
  row('2025年2月分の明細です。今月は380kWh', used('scene'), setsTheScene, not(beliesToday)),
  row('開栓が8月30日で検針が9月13日、12㎥', used('end of the period'), ({ node, parsed }) =>
    parsed.trail.periodEnds.includes(node),
  ),
  row(
    '9月分 検針日9/16 30㎥',
    used('another name of the bill'),
    ({ node, parsed }) => parsed.trail.timing.isRestating(node),
    namesOneWithin(2),
  ),
  row('2月 30㎥ ⇒ 去年は？', used('year'), ({ node, parsed }) => parsed.isEdit && node.point.kind === 'year'),
  row(
    '2024年の件です 9月 35㎥',
    used('year'),
    ({ node }) => bareYearOf(node) && !node.role,
    isABillsYear,
    ({ parsed }) =>
      parsed.trail.asked.some(
        ({ when }) => when && !yearIn(when) && !parsed.trail.timing.monthsGiven(when)[0]?.yearAssumed,
      ),
  ),
  row('2月 30㎥ 9月 30㎥。9月の値引きは？', aside('said twice'), either(namesOneWithin(0), repeatsOne)),
  row(
    '支払期限2025年10月31日 今月 30㎥',
    unread('could be the year', 'month-unclear'),
    beliesToday,
    ({ node, parsed }) =>
      parsed.trail.timing.scene?.when === node ||
      (!node.role &&
        (parsed.roles.request.isDocument ||
          !says(node.clause, 'content', 'past') ||
          (pointsAtAMonth(node) && reportsABillToCome(parsed)))),
  ),
  row(
    'お知らせ\n9月分 ご使用量 30㎥。\n10月分',
    unread('could be the bill’s name', 'month-unclear'),
    mayBeTheBills,
    ({ node }) =>
      node.isNamed && !dayOf(node) && !says(node.clause, 'content', 'discount', 'negative', ...PRICE_LABELS),
    ({ node, parsed }) => !parsed.roles.usages.some(({ at }) => at.opener === node),
    not(hasItsOwnFigure),
    (date) => monthsAfterReadings(date).some((gap) => Math.abs(gap) === 1),
  ),
  row(
    '11/28 入電 今月分29㎥',
    unread('could be when the memo was written', 'month-unclear'),
    ({ node }) => dayOf(node) && !node.basis,
    inClause('call'),
    wouldMoveTheBill,
  ),
  row('9月 30㎥ 支払期限10/15', aside('date of something else'), ({ node }) => node.role),
  row(
    '9月 21㎥ 前年同月23㎥',
    aside('date of a figure that is set aside'),
    ({ node, parsed }) =>
      parsed.trail.told.some(({ when }) => when === node) || parsed.roles.usages.some(({ at }) => at.opener === node),
  ),
  row(
    '今回の支援、9月まで毎月30㎥の合計。10月まで',
    unread('could end the period', 'month-unclear'),
    ({ node, parsed }) => node.isEnd && parsed.roles.request.wantsAStretch && !says(node.clause, 'content'),
    candidate,
  ),
  row('先月1502で今月1540、ガス', aside('date of the earlier meter reading'), besideAFigureOf('dial')),
  row(
    'Leaving on January 20. I use 35 m3. Is my last bill covered, and the February subsidy?',
    aside('after supply ends'),
    ({ parsed }) =>
      says(parsed.roles.scan, 'final') && parsed.trail.asked.some(({ when }) => when && says(when.clause, 'ended')),
  ),
  row(
    '2025年9月 35㎥。2024年です',
    unread('could be the year', 'month-unclear'),
    ({ node }) => bareYearOf(node) && statesAYear(node) && !node.isEnd,
    not(isABillsYear),
    not(inClause('content', 'past', 'formerly')),
    ({ node }) => (statedYear(node) ?? 0) >= FIRST_YEAR,
  ),
  row('この冬は2月 30㎥', aside('season, round or year around the bill'), ({ node }) => !pointsAtAMonth(node)),
  row(
    '9月 30㎥ 翌月単位料金150円',
    aside('counted from the bill'),
    ({ node, parsed: { roles } }) =>
      leansOnTheBill(node) || is(node, 'next-reading') || is(settingOf(roles.nodes, node).opener, 'year-before'),
  ),
  row('9月 30㎥。8月に孫が来た', aside('in a story'), not(candidate)),
  row(
    '9月 30㎥。6月からです',
    aside('start or end of something else'),
    ({ node }) => node.to === 'open' || node.isEnd,
    not(sharesAUsagesClause),
    asksNothing,
  ),
  row(
    '2月 10月に越してきて1月検針は34㎥',
    aside('the bill’s month has a label, and this has none'),
    billsAreLabelled,
    ({ node }) => !namesABill(node) && !(node.point.kind === 'relative' && isAsking(node.clause)),
    either(inClause('content', 'switched', 'past', 'supposing'), inAnotherSentence),
  ),
  row(
    '4月に三宮へ バイト減ってきついって 2月のガス15㎥なら補助いくら',
    aside('the usage has a date beside it'),
    inClause('content'),
    ({ node }) => !namesABill(node),
    ({ parsed }) => parsed.trail.asked.every(({ at, when }) => when && at.opener === when),
  ),
  row('9月分 30㎥、10/3', aside('a day with no label'), ({ node }) => dayOf(node) && !node.basis && !isPeriod(node)),
  row(
    '9月分 30㎥。10月分の単価は8円',
    aside('date of another figure'),
    billsAreDated,
    not(sharesAUsagesClause),
    hasItsOwnFigure,
  ),
  row(
    '9月分 30㎥。10月分はまだ届いていない',
    aside('governs only its own clause'),
    billsAreDated,
    not(sharesAUsagesClause),
    ({ node, parsed }) =>
      parsed.roles.request.isDocument ||
      (!isAsking(node.clause) && says(node.clause, 'content', 'past', 'ending', 'negative')) ||
      (says(node.clause, 'negative') && !says(node.clause, 'question')),
  ),
];

export const verdictOnDate = (date: TypedDate): Verdict =>
  decide(DATES, date) ?? unread('could be the month', 'month-unclear');
