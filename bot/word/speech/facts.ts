import { usageSpanOf } from '../../../core/month.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Fact } from '../../answer/facts.js';
import type { Status } from '../../answer/in-view.js';
import { inOrderOfReading, readingMonthFor } from '../../question.js';
import { verdictOn } from '../calendar/compared.js';
import { amountOf, fuelsOf, monthlyAmounts } from '../calendar/saving.js';
import { type FactOf, isCovered } from '../calendar/status.js';
import { wordFact } from '../facts.js';
import { isSentence } from '../sentence.js';
import { billsNamed, readingSaid, roundSaid, withoutDiscount } from './calendar.js';
import { ratesSaid } from './rates.js';
import { ifRoom, monthsSaid, moodOf, type Speech, spansHeard, type Voice } from './voice.js';

/** A round's months are read out one by one, and a longer stretch's are not. */
const MOST_READ_OUT = 3;

/** `ofCovered` is said of the months that have a discount. In a long stretch, those with none go without saying. */
function around({ months, outlook }: Status, voice: Voice, ofCovered: () => Speech): Speech {
  if (!months.some(isCovered)) return withoutDiscount(months, outlook, voice);
  const lacking = months.filter(({ status }) => months.length <= 2 || status === 'not-announced');
  const [earliest] = months.toSorted((one, other) => inOrderOfReading(one.month, other.month));
  const said = [ofCovered(), withoutDiscount(lacking, outlook, voice)];
  return (earliest?.status === 'no-subsidy' ? said.reverse() : said).flat();
}

function whether(status: Status, fact: Fact, voice: Voice): Speech {
  const covered = status.months.filter(isCovered);
  return around(status, voice, () => [
    voice.customer.covered(billsNamed(covered, voice), moodOf(covered, [fact], voice)),
  ]);
}

/** Just after a round, what its end does to a bill comes before the next round. */
function cause(fact: FactOf<'cause'>, voice: Voice): Speech {
  const { months, outlook, followsAnEnd } = fact;
  if (!followsAnEnd) return whether(fact, fact, voice);
  const [end, ...rest] = withoutDiscount(months, outlook, voice).filter(Boolean);
  const isResuming = outlook?.next && !outlook.next.isOver;
  return isResuming ? [end, voice.customer.higherSince, ...rest] : [end, ...rest, voice.customer.higherSince];
}

function period(fact: FactOf<'period'>, voice: Voice): Speech {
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
    return around(asked, voice, () => [
      customer.coveredMonths(terms.list(spans.map(terms.readings)), moodOf(covered, [fact], voice)),
      ...ifRoom(
        customer.inUsageMonths(terms.list(spans.map(usageSpanOf).map(terms.range))),
        run && run.first > thisMonth && askedRun && askedRun.last < thisMonth && roundSaid(run, voice),
      ),
    ]);
  }
  const [month, another] = asked.months.map((one) => readingMonthFor(one.month));
  const last = month && !another && month >= thisMonth && askedRun?.last;
  const end = last && (last === month ? customer.isTheLast : customer.until(readingSaid(last, voice)));
  return [...whether(asked, fact, voice), end, last === month && isLastKnown && customer.nothingLater];
}

function history({ runs }: FactOf<'history'>, voice: Voice): Speech {
  const { terms, customer } = voice;
  const [first] = runs;
  const recent = runs.slice(-MOST_READ_OUT).map(usageSpanOf).map(terms.range);
  return [first && customer.history(runs.length, terms.month(usageSpanOf(first).first), terms.list(recent))];
}

function rates(fact: FactOf<'rates'>, voice: Voice): Speech {
  const covered = fact.months.filter(isCovered);
  const toCome = covered.filter(({ month }) => readingMonthFor(month) >= voice.thisMonth);
  return [
    fact.isOver && voice.customer.roundIsOver,
    ...around(fact, voice, () => ratesSaid(fact.isPresentRun ? toCome : covered, voice)),
  ];
}

function saving(fact: FactOf<'saving'>, voice: Voice): Speech {
  const { terms, facts, customer } = voice;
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
        second && covered.length <= MOST_READ_OUT && customer.monthByMonth(terms.list(monthlyAmounts(covered, voice))),
      ),
    ]),
  ];
}

function ending({ run, last, isOver, following }: FactOf<'ending'>, voice: Voice): Speech {
  const { customer, thisMonth } = voice;
  const end = readingSaid(run.last, voice);
  const amount = customer.homeLoses(fuelsOf(last, voice), amountOf(last.lines, voice));
  if (!isOver) return [customer.until(end), customer.higherAfter, ...ifRoom(amount)];
  if (!following) return [customer.ended(end), customer.higherSince, ...ifRoom(amount, customer.nothingLater)];
  return [customer.paused(end), customer.higherSince, following.last >= thisMonth && roundSaid(following, voice)];
}

function compared(fact: FactOf<'compared'>, voice: Voice): Speech {
  const { terms, facts, customer } = voice;
  const covered = fact.months.filter(isCovered);
  const [first] = covered;
  if (!first) return around(fact, voice, () => []);
  const totals = fact.sides.map((side) =>
    facts.is(
      monthsSaid(side, voice),
      amountOf(
        side.flatMap(({ lines }) => lines),
        voice,
      ),
    ),
  );
  const details = fact.isByRound
    ? [customer.homeTotals(fuelsOf(first, voice), terms.list(totals))]
    : ratesSaid(covered, voice);
  return around(fact, voice, () => [
    verdictOn(fact, (side) => monthsSaid(side, voice), voice),
    ...details,
    ...ifRoom(!fact.isByRound && fact.largest.length < fact.sides.length && customer.setMonthly),
  ]);
}

/** A fact as the customer hears it. */
export function factSpeech(fact: Fact, lang: Lang, voice: Voice): Speech {
  const { customer } = voice;
  switch (fact.name) {
    case 'status':
      return whether(fact, fact, voice);
    case 'cause':
      return cause(fact, voice);
    case 'period':
      return period(fact, voice);
    case 'later':
      return [roundSaid(fact.run, voice), fact.following ? roundSaid(fact.following, voice) : customer.nothingLater];
    case 'rates':
      return rates(fact, voice);
    case 'saving':
      return saving(fact, voice);
    case 'ending':
      return ending(fact, voice);
    case 'compared':
      return compared(fact, voice);
    case 'history':
      return history(fact, voice);
    case 'summary':
      return [roundSaid(fact.run, voice)];
    default:
      return wordFact(fact, lang)
        .filter(isSentence)
        .flatMap(({ text, isForTheClerk }) => (isForTheClerk ? [] : text));
  }
}
