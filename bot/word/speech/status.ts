import { addMonths, usageSpanOf } from '../../../core/month.js';
import type { Provenance } from '../../../knowledge/provenance.js';
import type { Status } from '../../answer/in-view.js';
import { inOrderOfReading, readingMonthFor } from '../../question.js';
import { type FactOf, isCovered } from '../calendar/status.js';
import { billsNamed, higherSaid, readingSaid, roundSaid, withoutDiscount } from './calendar.js';
import { ifRoom, monthsSaid, moodOf, type Speech, spansHeard, type Voice } from './voice.js';

// Whether and when there is a discount.

const ROUNDS_READ_OUT = 3;
const [MONTHS_OF_A_SEASON, MONTHS_OF_A_HALF] = [3, 6];

/** `ofCovered` is said of the months that have a discount. In a long stretch, those with none go without saying. */
export function around({ months, outlook }: Status, voice: Voice, ofCovered: () => Speech): Speech {
  if (!months.some(isCovered)) return withoutDiscount(months, outlook, voice);
  const lacking = months.filter(
    ({ status }) =>
      months.length <= MONTHS_OF_A_SEASON || (status === 'not-announced' && months.length <= MONTHS_OF_A_HALF),
  );
  const [earliest] = months.toSorted((one, other) => inOrderOfReading(one.month, other.month));
  const said = [ofCovered(), withoutDiscount(lacking, outlook, voice)];
  return (earliest?.status === 'no-subsidy' ? said.reverse() : said).flat();
}

export function whether(status: Status, fact: Provenance, voice: Voice): Speech {
  const covered = status.months.filter(isCovered);
  return around(status, voice, () => [
    voice.customer.covered(billsNamed(covered, voice), moodOf(covered, [fact], voice)),
  ]);
}

/** Where the subsidy does not explain a bill, the caller is offered a look at the usage. */
export function cause(fact: FactOf<'cause'>, voice: Voice): Speech {
  const { customer } = voice;
  const { months, outlook, part } = fact;
  const following = months[0] && addMonths(readingMonthFor(months[0].month), 1);
  if (part === 'none-before-either') {
    const startsNext = outlook?.next && outlook.next.first === following && !outlook.next.isOver && outlook.next;
    return [
      customer.noneAgain(monthsSaid(months, voice)),
      startsNext && roundSaid(startsNext, voice),
      customer.mayBeUsage,
    ];
  }
  if (part !== 'ended' || !outlook?.ended) {
    const isIssued = months.every((one) => isCovered(one) && readingMonthFor(one.month) <= voice.thisMonth);
    return [
      ...(isIssued ? [customer.coveredAndNet(billsNamed(months, voice))] : whether(fact, fact, voice)),
      part === 'larger-than-before' && customer.largerThanBefore,
      part === 'larger-next' &&
        following &&
        following > voice.thisMonth &&
        customer.largerNext(readingSaid(following, voice)),
      part === 'larger-than-before' ? customer.askForUsages : customer.mayBeUsage,
    ];
  }
  const { ended, next } = outlook;
  const firstWithout = addMonths(ended.last, 1);
  const isRightAfter = months.some(({ month }) => readingMonthFor(month) === firstWithout);
  return [
    withoutDiscount(months, outlook, voice).find(Boolean),
    higherSaid(months, ended, voice),
    isRightAfter && next && !next.isOver ? roundSaid(next, voice) : customer.mayBeUsage,
  ];
}

export function period(fact: FactOf<'period'>, voice: Voice): Speech {
  const { terms, customer, thisMonth } = voice;
  const { standing, asked, askedRun } = fact;
  const { run, reading, usage, isLastKnown } = standing;
  if (!asked) {
    const hasBegun = !run || run.first <= thisMonth;
    return [
      run && roundSaid(run, voice),
      !isCovered(reading) && isCovered(usage) && customer.notThisBill,
      hasBegun && isLastKnown && customer.nothingLater,
    ];
  }
  const covered = asked.months.filter(isCovered);
  if (covered.length > 1) {
    const spans = spansHeard(covered);
    const isTheRound = run && spans.length === 1 && spans[0]?.first === run.first && spans[0].last === run.last;
    if (isTheRound && run.last >= thisMonth) return around(asked, voice, () => [roundSaid(run, voice)]);
    const isOver = spans.length === 1 && askedRun && askedRun.last < thisMonth && spans[0]?.last === askedRun.last;
    const named = customer.both(spans.map(terms.readings));
    return around(asked, voice, () => [
      isOver ? customer.ranAndEnded(named) : customer.coveredMonths(named, moodOf(covered, [fact], voice)),
      ...ifRoom(
        customer.inUsageMonths(customer.list(spans.map(usageSpanOf).map(terms.range))),
        run && run.first > thisMonth && askedRun && askedRun.last < thisMonth && roundSaid(run, voice),
      ),
    ]);
  }
  const [month, another] = asked.months.map((one) => readingMonthFor(one.month));
  const last = month && !another && month >= thisMonth && askedRun?.last;
  const end = last && (last === month ? customer.isTheLast : customer.until(readingSaid(last, voice)));
  return [...whether(asked, fact, voice), end, last === month && isLastKnown && customer.nothingLater];
}

export function history({ runs }: FactOf<'history'>, voice: Voice): Speech {
  const { terms, customer } = voice;
  const [first] = runs;
  const recent = runs.slice(-ROUNDS_READ_OUT).map(usageSpanOf).map(terms.range);
  return [first && customer.history(runs.length, terms.month(usageSpanOf(first).first), customer.list(recent))];
}
