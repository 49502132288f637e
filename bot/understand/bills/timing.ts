import type { Month } from '../../../core/month.js';
import { type AskedMonth, readingMonthFor } from '../../question.js';
import { runsOn } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import {
  bareYearOf,
  isPeriod,
  leansOnTheBill,
  looksBack,
  membersOf,
  numberIn,
  statesAYear,
  type When,
  yearIn,
} from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { type Decisions, decide, either, row } from '../table.js';
import type { Clock } from '../time/clock.js';
import type { Time } from '../time/spans.js';
import { timeOf } from '../time/time.js';
import { movedTo } from '../time/years.js';
import { isCandidate } from './candidates.js';
import { lentYear, restatedBy } from './restating.js';
import { type Scene, sceneIn } from './scene.js';
import type { Statement } from './statement.js';
import { tenseOf } from './tense.js';

const inOneBreath = ([earlier, later]: readonly [When, When]): boolean =>
  earlier.clause.sentence === later.clause.sentence && !says(earlier.clause, 'contrast');

/** Whether a month goes on in the year of the one named before it. */
const CARRIES_ON: Decisions<readonly [When, When], boolean> = [
  row('2025年8月ではなく9月', true, ([earlier]) => earlier.role === 'denied'),
  row('去年の2月60㎥、2月45㎥', false, ([earlier, later]) => numberIn(earlier) === numberIn(later) && !earlier.listed),
  row('8月28㎥ 9月25㎥', true, ([earlier, later]) => earlier.clause === later.clause),
  row(
    '3月は500kWh、4月も同じとしたら',
    true,
    either(inOneBreath, ([, later]) => says(later.clause, 'question') && !says(later.clause, 'content', 'past')),
    ([earlier, later]) => !yearIn(earlier) && numberIn(later) === (numberIn(earlier) ?? 0) + 1,
  ),
  row('2025年8月は28㎥。9月は25㎥', true, ([earlier]) => statesAYear(earlier) && !says(earlier.clause, 'content')),
  row(
    '2024年2月は寒くて58㎥。1月は52㎥だった',
    true,
    ([earlier, later]) => statesAYear(earlier) && says(later.clause, 'past'),
  ),
  row(
    '去年の8月28㎥、9月25㎥',
    true,
    inOneBreath,
    ([earlier, later]) => statesAYear(earlier) || !says(later.clause, 'supposing'),
  ),
];

/** With one usage and no word of each month, 8〜9月 is the period of one bill. */
function isOneBill(when: When, isBilled: boolean, { usages, request }: Roles): boolean {
  const [first, last] = [numberIn(when), typeof when.to === 'object' ? numberIn(when.to) : undefined];
  if (!first || last !== (first % 12) + 1 || isPeriod(when) || request.compares || request.wantsAStretch) return false;
  const hasOneOfEachFuel = usages.length > 0 && new Set(usages.map(({ fuel }) => fuel)).size === usages.length;
  return hasOneOfEachFuel && (!when.basis || (isBilled && when.basis === 'billing'));
}

const dependsOnTheBill = (when: When): boolean => leansOnTheBill(when) || looksBack(when);

/** Places a message's dates in time. A later one carries on from the one before, and 前月 counts from the bill. */
export class Timing {
  /** The dates that no figure has taken, and that name no bill a second time. */
  readonly loose: When[] = [];
  readonly scene?: Scene;
  readonly #sceneMonth?: Month;
  readonly #own: When[];
  readonly #restated = new Map<When, When[]>();
  readonly #times = new Map<When, Time>();
  #basis: Clock['basis'];
  #bill: AskedMonth | undefined;
  #last: { when: When; month: AskedMonth } | undefined;

  /** `spent` are the dates of all the figures, those in the background too. */
  constructor(
    private readonly statements: readonly Statement[],
    spent: readonly (When | undefined)[],
    private readonly roles: Roles,
    readonly clock: Clock,
  ) {
    this.#basis = clock.basis;
    this.#own = roles.dates.filter(
      (when) => !leansOnTheBill(when) && statements.some((statement) => statement.when === when),
    );
    const free = roles.dates.filter((date) => !spent.includes(date));
    // A desk may set a past bill against this month's, but in a document 今月 is the bill's own.
    this.scene = roles.dates.length > 1 ? sceneIn(roles.request.isDocument ? roles.dates : free, roles) : undefined;
    const month = this.scene && this.scene.kind !== 'year' ? timeOf(this.scene.when, clock).months.at(-1) : undefined;
    this.#sceneMonth = month && readingMonthFor(month);
    for (const when of free) {
      const own = restatedBy(when, this.#own, roles);
      if (own) this.#restated.set(own, [...(this.#restated.get(own) ?? []), when]);
      else this.loose.push(when);
    }
    this.#placeTheBill();
  }

  /** The bill's own dates go first, so that the others have it to count from. */
  #placeTheBill(): void {
    const denied = this.loose.find(({ role }) => role === 'denied');
    if (denied && !this.clock.anchor) this.timeFor(denied);
    this.#bill = undefined;
    // In 2月検針 今年55㎥ 去年60㎥ the month is no one figure's.
    const heading =
      this.statements.length > 0
        ? this.loose.filter((when) => isCandidate(when, this.roles) && !leansOnTheBill(when)).slice(0, 1)
        : [];
    const dates = this.#own.length > 0 ? this.#own : heading;
    for (const when of dates.toSorted((one, other) => Number(dependsOnTheBill(one)) - Number(dependsOnTheBill(other))))
      this.timeFor(when);
    this.#bill ??= dates[0] && this.timeFor(dates[0]).months.at(-1);
  }

  /** The months that a date has been given so far. */
  monthsGiven(when: When): readonly AskedMonth[] {
    return this.#times.get(when)?.months ?? [];
  }

  isRestating(when: When): boolean {
    return [...this.#restated.values()].some((names) => names.includes(when));
  }

  timeFor(when: When): Time {
    const known = this.#times.get(when);
    if (known) return known;
    const time = this.#place(when);
    this.#times.set(when, time);
    const month = time.months.at(-1);
    if (month && when.point.kind === 'month') {
      this.#last = { when, month };
      this.#basis = membersOf(when).at(-1)?.basis ?? this.#basis;
    }
    if (is(when, 'this-year') && bareYearOf(when)) this.#bill = month;
    else if (!dependsOnTheBill(when)) this.#bill ??= month;
    return time;
  }

  #place(when: When): Time {
    const { roles } = this;
    const its = this.statements.filter((statement) => statement.when === when);
    const isBilled = its.some(({ billed }) => billed);
    const { thisMonth, today, calendar, anchor } = this.clock;
    const scene = this.#sceneMonth;
    // "2025年2月と比べたい。今月は45㎥" sets its date against today.
    const isNow =
      scene &&
      scene < thisMonth &&
      this.scene?.kind === 'now' &&
      !(roles.request.compares && says(this.scene.when.clause, 'compare'));
    const clock: Clock = {
      thisMonth: isNow ? scene : thisMonth,
      today: isNow ? undefined : today,
      scene,
      calendar,
      tense: tenseOf(when, its[0]?.at.node, isBilled, roles),
      basis: this.#basis,
      anchor,
      bill: this.#bill,
      previous: undefined,
    };
    const year = bareYearOf(when);
    const bill = this.#bill ?? (its.length > 0 && roles.request.compares ? anchor : undefined);
    if (year && bill) return { months: [movedTo(bill, year, clock)] };
    if (year && !roles.request.wantsAStretch) return { months: [] };
    clock.previous = this.#previousFor(when, clock);
    return timeOf(this.#asMeant(when, isBilled), clock);
  }

  /** The date with what the rest of the message adds to it. */
  #asMeant(when: When, isBilled: boolean): When {
    const { roles } = this;
    const { point } = when;
    const changes: Partial<When> = {};
    const [year, restated] = [lentYear(when, this.loose, this.scene, roles), this.#restated.get(when)];
    if (year && point.kind === 'month') changes.point = { ...point, year };
    const isItsTwin = (own: When): boolean => own !== when && own.point === point;
    // 先月より means the month before the bill, whatever today is.
    if (
      point.kind === 'relative' &&
      point.offset < 0 &&
      this.#bill &&
      roles.request.compares &&
      !this.#own.some(isItsTwin)
    )
      changes.point = { ...point, from: 'bill' };
    if (restated) changes.restated = [...(when.restated ?? []), ...restated];
    if (when.to === 'open' && !runsOn(roles)) changes.to = undefined;
    if (isOneBill(when, isBilled, roles)) changes.isOneBill = true;
    return Object.keys(changes).length > 0 ? { ...when, ...changes } : when;
  }

  #previousFor(when: When, clock: Clock): AskedMonth | undefined {
    if (when.point.kind !== 'month') return undefined;
    if (this.#last && decide(CARRIES_ON, [this.#last.when, when])) return this.#last.month;
    if (when.role === 'baseline') return this.#bill;
    if (this.#last || !when.isLatin || says(when.clause, 'content')) return undefined;
    // "28 m³ in August and 25 m³ in September 2025": in English the year comes last.
    const later = this.#own.find(
      (other) => other.start > when.start && other.clause.sentence === when.clause.sentence && statesAYear(other),
    );
    return later && timeOf(later, clock).months[0];
  }
}
