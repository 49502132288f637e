import { savedIn } from '../../answer/months.js';
import { readingMonthFor } from '../../question.js';
import { amountOf, fuelsOf, monthlyAmounts } from '../calendar/saving.js';
import { type FactOf, isCovered } from '../calendar/status.js';
import { readingSaid, roundSaid } from './calendar.js';
import { ratesSaid } from './rates.js';
import { around } from './status.js';
import { ifRoom, monthsSaid, moodOf, type Speech, type Voice } from './voice.js';

// How large the discount is, for a caller who gave no usage.

/** A round's months are read out one by one, and a longer stretch's are not. */
const MOST_READ_OUT = 3;

export function rates(fact: FactOf<'rates'>, voice: Voice): Speech {
  const covered = fact.months.filter(isCovered);
  const toCome = covered.filter(({ month }) => readingMonthFor(month) >= voice.thisMonth);
  return [
    fact.isOver && voice.customer.roundIsOver,
    ...around(fact, voice, () => ratesSaid(fact.isPresentRun ? toCome : covered, voice)),
  ];
}

export function saving(fact: FactOf<'saving'>, voice: Voice): Speech {
  const { facts, customer } = voice;
  const covered = fact.months.filter(isCovered);
  const [first, second] = covered;
  if (!first) return around(fact, voice, () => []);
  const amount = amountOf(
    covered.flatMap(({ lines }) => lines),
    voice,
  );
  const [months, mood] = [monthsSaid(covered, voice), moodOf(covered, [fact], voice)];
  return [
    fact.isOver && customer.roundIsOver,
    ...around(fact, voice, () => [
      customer.homeSaves(months, fuelsOf(first, voice), second ? facts.inTotal(amount) : amount, mood),
      ...ifRoom(
        second &&
          first.month.basis !== 'usage' &&
          covered.length <= MOST_READ_OUT &&
          customer.monthByMonth(customer.list(monthlyAmounts(covered, voice))),
      ),
    ]),
  ];
}

export function ending({ run, last, following }: FactOf<'ending'>, voice: Voice): Speech {
  const { customer, thisMonth } = voice;
  const end = readingSaid(run.last, voice);
  const amount = customer.homeLoses(fuelsOf(last, voice), amountOf(last.lines, voice));
  if (!run.isOver) return [customer.until(end), customer.higherAfter, ...ifRoom(amount)];
  if (!following) return [customer.ended(end), customer.higherSince, ...ifRoom(amount, customer.nothingLater)];
  return [customer.paused(end), customer.higherSince, following.last >= thisMonth && roundSaid(following, voice)];
}

export function compared(fact: FactOf<'compared'>, voice: Voice): Speech {
  const { terms, facts, customer } = voice;
  const [earlier, later] = fact.sides.slice(-2);
  if (!fact.isByRound || !earlier?.[0] || !later) {
    const smaller = fact.sides
      .filter((side) => !fact.largest.includes(side))
      .flat()
      .filter(isCovered);
    return around(fact, voice, () => [
      smaller.length > 0
        ? customer.largerThan(monthsSaid(fact.largest.flat(), voice), monthsSaid(smaller, voice))
        : fact.months.every(isCovered) && facts.allAlike(monthsSaid(fact.sides.flat(), voice)),
      ...ratesSaid(fact.months.filter(isCovered), voice),
    ]);
  }
  const [before, after] = [savedIn(earlier), savedIn(later)];
  const gap = after.minus(before).round();
  const [one, other] = [monthsSaid(later, voice), monthsSaid(earlier, voice)];
  if (gap.isZero()) return [customer.discountIsAlike(one, other, false)];
  const totals = [after, before].map((total) => facts.about(terms.yen(total.round())));
  return [
    customer.roundDiffers(one, other, gap.isPositive()),
    customer.homeTotals(fuelsOf(earlier[0], voice), totals, later.length > 1),
  ];
}
