import type { Decimal } from 'decimal.js';
import { isExact } from '../../core/bounds.js';
import { type Fuel, fuelOf } from '../../core/energy.js';

import type { Month } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import type { CheckAnswer, ClarifyAnswer, ComparisonAnswer, WorkedAnswer } from '../answer/calculate.js';
import { boundsOf, isCovered, type Line } from '../answer/line.js';
import type { Outlook } from '../answer/outlook.js';
import { causeText, leadsWithDiscount } from './bill-check.js';
import { tellingOf } from './clarify.js';
import { explainedChange, shiftOf } from './comparison.js';
import { askedBill, paidFor } from './discount.js';
import { discountIn, type Figure, siteOf } from './line.js';
import { monthsOf } from './months.js';
import { calendarFacts } from './notes.js';
import type { Sentences } from './reply.js';
import { WORDING, type Wording } from './wording.js';

/** `ifRoom` is added, in its order, while the whole can still be said in one breath. */
export interface Speech {
  said: Sentences;
  ifRoom?: Sentences;
  /** It closes the speech, and room is kept for it. */
  hedge?: string | false;
}

type Dated = Pick<Line, 'month' | 'subsidy'>;

/** More parts than this are read out as their total alone. */
const MOST_READ_OUT = 3;

const months = (dated: readonly Pick<Line, 'month'>[], wording: Wording): string =>
  wording.customer.spoken(monthsOf(dated, wording));

function spokenYen(figure: Figure, { terms, customer }: Wording): string {
  const least = terms.yen(figure.least);
  const amount = isExact(figure) ? least : customer.between(least, terms.yen(figure.most));
  return figure.isApproximate ? customer.roughly(amount) : amount;
}

const amountOf = (lines: readonly Line[], wording: Wording, addedTo?: Decimal): string =>
  spokenYen(discountIn(lines, addedTo), wording);

function billOf(lines: readonly Line[], wording: Wording): string {
  const [fuel, another] = new Set(lines.map(({ energy }) => fuelOf(energy)));
  const monthsOn = (one: Fuel): string =>
    months(
      lines.filter(({ energy }) => fuelOf(energy) === one),
      wording,
    );
  const { customer, facts } = wording;
  if (!fuel || !another || monthsOn(fuel) === monthsOn(another))
    return customer.bill(months(lines, wording), another ? undefined : fuel);
  return facts.and(customer.bill(monthsOn(fuel), fuel), customer.bill(monthsOn(another), another));
}

function outlookOf({ ended, next }: Outlook = { facts: [] }, { terms, customer }: Wording): string | undefined {
  if (next && !next.isOver) {
    const reading = (month: Month, beside?: Month): string => terms.shortMonth({ month, basis: 'reading' }, beside);
    return customer.starts(reading(next.first), reading(next.last, next.first));
  }
  if (ended) return customer.ended(terms.shortMonth({ month: ended.last, basis: 'reading' }), ended.isOver);
  return next && customer.cameLater(customer.spoken(terms.readings(next)));
}

/** Why some bills have no discount, or no figure yet. */
function withoutDiscount(all: readonly Dated[], wording: Wording): Sentences {
  const { customer } = wording;
  const having = (status: KnownSubsidy['status']): Dated[] => all.filter(({ subsidy }) => subsidy.status === status);
  const [none, unknown] = [having('no-subsidy'), having('not-announced')];
  return [
    ...all.map(({ subsidy }) => subsidy.status === 'not-eligible' && customer.excluded(subsidy.exclusion)),
    none.length > 0 && !all.some(isCovered) && customer.noSubsidy(months(none, wording)),
    unknown.length > 0 && customer.notAnnounced(months(unknown, wording)),
  ];
}

/** By whatever tells a few lines apart: their sites, else their months, else their fuels. */
function breakdownOf(lines: readonly Line[], wording: Wording): string | undefined {
  const { terms, customer } = wording;
  const namings: ((line: Line) => string | undefined)[] = [
    (line) => siteOf(line, wording),
    ({ month }) => month && terms.month(month.month, month.month),
    ({ energy }) => customer.fuel[fuelOf(energy)],
  ];
  const nameOf = namings.find((naming) => new Set(lines.map(naming)).size === lines.length);
  if (!nameOf || lines.length > MOST_READ_OUT || lines.some(({ discount }) => !discount)) return undefined;
  return customer.breakdown(
    terms.list(lines.map((line) => customer.share(nameOf(line) ?? '', amountOf([line], wording)))),
  );
}

function discountSpeech({ lines, outlook, question }: WorkedAnswer, wording: Wording): Speech {
  const { terms, customer } = wording;
  const due = askedBill(lines, question.asks);
  if (due) {
    const comesTo = customer.comesTo(billOf(lines, wording), terms.yen(due), lines[0]?.prices?.plan?.[question.lang]);
    const off = lines.some(isCovered) ? customer.alreadyOff(amountOf(lines, wording)) : customer.hasNone;
    return { said: [comesTo, off] };
  }
  if (!lines.some(isCovered)) return { said: withoutDiscount(lines, wording), ifRoom: [outlookOf(outlook, wording)] };
  const counted = lines.filter(({ discount, subsidy }) => discount && subsidy.status !== 'not-eligible');
  const [bill, amount] = [billOf(counted, wording), amountOf(lines, wording)];
  if (boundsOf(lines)?.most.isZero() && lines.every(({ usage }) => usage.isZero()))
    return { said: [customer.nothingUsed(bill)] };
  const paid = question.asks === 'bill-without' ? paidFor(lines) : undefined;
  if (paid) return { said: [customer.billWithout(bill, amountOf(lines, wording, paid), amount)] };
  const [only, another] = lines;
  const plan = only?.prices?.plan?.[question.lang];
  const after = !another && !only?.billed && only?.bill;
  return {
    said: [
      (counted.length > 1 ? customer.total : customer.discount)(bill, amount),
      ...withoutDiscount(
        lines.filter(({ discount }) => !discount),
        wording,
      ),
    ],
    ifRoom: [
      ...withoutDiscount(lines, wording),
      !boundsOf(lines) && customer.mayDiffer,
      lines.some(({ usageIsInferred }) => usageIsInferred) && customer.inferredUsage,
      counted.length > 1 && breakdownOf(counted, wording),
      after && customer.billAfter(terms.yen(after.total), plan),
      counted.length === lines.length && customer.automatic,
    ],
  };
}

function checkSpeech(answer: CheckAnswer, wording: Wording): Speech {
  const { terms, customer } = wording;
  const { checks, lines, question, outlook } = answer;
  const [check] = checks;
  const { verdict, line, cause, otherMonth } = check;
  const checked = checks.filter((one) => one.verdict === verdict).map((one) => one.line);
  const isOne = checked.length === 1 || verdict !== 'matches';
  const bill = billOf(isOne ? [line] : checked, wording);
  const billed = isOne ? terms.yen(check.charged) : undefined;
  const isSlip = line.bill?.kind === 'slip';
  const isOpen = verdict === 'cannot-check' && !cause;

  if (isOpen || (question.asks === 'bill-without' && leadsWithDiscount(check, question))) {
    const wantsCheck = isOpen && (question.asks === undefined || question.asks === 'check');
    const { said } = discountSpeech(answer, wording);
    return { said, ifRoom: [outlookOf(outlook, wording), wantsCheck && customer.askForSlip[fuelOf(line.energy)]] };
  }
  if (verdict === 'matches') {
    const agrees = (isSlip ? customer.addsUp : customer.matches)(bill, billed);
    if (!checked.some(isCovered)) {
      const isNone = line.subsidy.status === 'no-subsidy';
      return { said: [agrees, isNone && customer.hasNone], ifRoom: [outlookOf(outlook, wording)] };
    }
    const amount = amountOf(checked, wording);
    if (isSlip) return { said: [agrees, customer.wouldBe(amount)] };
    return {
      said: leadsWithDiscount(check, question)
        ? [customer.takenOff(bill, amount)]
        : [agrees, customer.alreadyOff(amount)],
    };
  }
  const found = cause && customer.explainedBy(bill, causeText(cause, question.lang));
  const mixedUp = otherMonth && customer.otherMonth(months([otherMonth], wording), billed);
  const differs = verdict === 'matches-without-subsidy' ? customer.lacksDiscount : customer.differs;
  return {
    said: mixedUp ? [mixedUp] : [found ?? differs(bill, billed), customer.willLookUp],
    ifRoom: [
      lines.length === 1 && isCovered(line) && !mixedUp && customer.wouldBe(amountOf([cause?.line ?? line], wording)),
    ],
  };
}

function changeSpeech(answer: ComparisonAnswer, wording: Wording): Speech {
  const { terms, customer } = wording;
  const { sides, billed, change, usages, statuses, outlook } = answer;
  const [earlier, later] = [months(sides[0], wording), months(sides[1], wording)];
  const total = billed ?? change?.total;
  const by = (amount: Decimal, say: (gap: string, isMore: boolean) => string): string | false =>
    !amount.isZero() && say(terms.yen(amount.abs()), amount.isPositive());
  const opening = total
    ? by(total, (gap, isMore) => customer.changed(later, earlier, gap, isMore, !billed)) ||
      customer.unchanged(later, earlier)
    : answer.change && customer.against(later, earlier);

  const shift = shiftOf(answer);
  const rated = statuses.flatMap(({ month, rates }) => rates.map(({ subsidy }) => ({ month, subsidy })));

  const covered = rated.filter(isCovered);
  const worked = answer.lines.filter(isCovered);
  const ofCalendar =
    worked.length > 0
      ? customer.discountOn(months(worked, wording), amountOf(worked, wording))
      : covered.length > 0 && customer.coveredMonths(months(covered, wording));
  const hasEnded = outlook?.ended !== undefined;
  const ofShift =
    shift &&
    ('by' in shift
      ? (hasEnded ? customer.subsidyEnded : customer.bySubsidy)(spokenYen(shift.by, wording), shift.way === 'more')
      : customer.sameSubsidy(shift.way === 'same'));
  const hasNone = statuses.every(({ status }) => status === 'no-subsidy');
  const ofSubsidy = hasNone
    ? [customer.neitherHasOne]
    : ofShift
      ? [ofShift]
      : [ofCalendar, ...withoutDiscount(rated, wording)];

  const explained = explainedChange(answer);
  const ofUsage = usages.map(
    ({ change, energy }) =>
      !change.isZero() &&
      customer.usageChanged(customer.spoken(terms.usage(change.abs(), energy)), change.isPositive()),
  );
  return {
    said: [opening, ...(explained ? [] : ofUsage.slice(0, 1)), ...ofSubsidy],
    ifRoom: explained
      ? [by(explained.usage, customer.byUsage), by(explained.price, customer.byPrice), outlookOf(outlook, wording)]
      : [outlookOf(outlook, wording), !ofUsage.some(Boolean) && customer.otherCauses],
  };
}

function clarifySpeech({ statuses, outlook, missing: [asked], question }: ClarifyAnswer, wording: Wording): Speech {
  const { terms, customer } = wording;
  if (statuses.length === 0) return { said: [question.doubt ? customer.askOnceMore[asked] : customer.ask[asked]] };
  const telling = tellingOf(statuses);
  const rated = statuses.flatMap(({ month, rates }) => rates.map((rate) => ({ month, ...rate })));
  if (!rated.some(isCovered)) return { said: withoutDiscount(rated, wording), ifRoom: [outlookOf(outlook, wording)] };
  const rates = rated.flatMap(({ energy, subsidy }) =>
    subsidy.status === 'subsidised' ? customer.rate(fuelOf(energy), terms.yen(subsidy.rate)) : [],
  );
  return {
    said: [customer.covered(months(telling, wording), statuses.length === 1 ? terms.list(rates) : undefined)],
    ifRoom: [customer.inviteUsage],
  };
}

function speechOf(answer: WorkedAnswer | ClarifyAnswer, wording: Wording): Speech {
  if (answer.kind === 'clarify') return clarifySpeech(answer, wording);
  if (answer.kind === 'comparison') return changeSpeech(answer, wording);
  return answer.kind === 'bill-check' ? checkSpeech(answer, wording) : discountSpeech(answer, wording);
}

/** A calculation's words for the customer: in whole yen, and no more certain than its facts. */
export function spokenFigures(answer: WorkedAnswer | ClarifyAnswer): Speech {
  const wording = WORDING[answer.question.lang];
  const prices = 'lines' in answer ? answer.lines.flatMap((line) => line.prices ?? []) : [];
  const isReported = [...calendarFacts(answer), ...prices].some(({ evidence }) => evidence === 'reported');
  return { ...speechOf(answer, wording), hedge: isReported && wording.customer.reported };
}
