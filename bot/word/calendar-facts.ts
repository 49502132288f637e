import type { Decimal } from 'decimal.js';
import { fuelOf } from '../../core/energy.js';
import { ZERO } from '../../core/money.js';
import { addMonths, type Month, type Span, spansOf, usageSpanOf } from '../../core/month.js';
import type { CalendarFact, Status } from '../answer/calendar-facts.js';
import type { Line } from '../answer/line.js';
import type { MonthRates, MonthSaving, Standing } from '../answer/months.js';
import type { Outlook } from '../answer/outlook.js';
import { type AskedMonth, otherNameOf, readingMonthFor } from '../question.js';
import { discountIn } from './line.js';
import { monthsOf, spansIn } from './months.js';
import { outlookText } from './outlook.js';
import type { Said, Sentence } from './sentence.js';
import type { Wording } from './wording.js';

type FactOf<Name extends CalendarFact['name']> = Extract<CalendarFact, { name: Name }>;

const reading = (month: Month): AskedMonth => ({ month, basis: 'reading' });
const tellsRun = (first: Month): string => `run ${first}`;
const isCovered = ({ status }: MonthRates): boolean => status === 'subsidised';

function rateCell({ energy, subsidy }: MonthRates['rates'][number], { terms, figures }: Wording): string {
  return subsidy.status === 'subsidised' ? terms.rate(subsidy.rate, energy) : figures.status[subsidy.status];
}

/** Electricity needs no voltage where the home's is the only one. */
function ratesOf(rates: MonthRates['rates'], wording: Wording): string {
  const { terms, facts, customer } = wording;
  const isHome = rates.every(({ energy }) => energy !== 'high-voltage');
  const named = rates.map((rate) =>
    facts.is(isHome ? customer.fuel[fuelOf(rate.energy)] : terms.energy(rate.energy), rateCell(rate, wording)),
  );
  return terms.list(named);
}

/** A caller who may be at home is not read the high-voltage rate. */
function rateSentence({ month, rates }: MonthRates, say: Wording['facts']['ratesAre'], wording: Wording): Sentence {
  const said = (some: MonthRates['rates']): string => say(wording.terms.fullMonth(month), ratesOf(some, wording));
  const hasLowVoltage = rates.some(({ energy }) => energy === 'low-voltage');
  const heard = rates.filter(({ energy }) => energy !== 'high-voltage' || !hasLowVoltage);
  return {
    text: said(rates),
    spoken: wording.customer.spoken(said(heard)),
    tells: [`rates ${readingMonthFor(month)}`],
  };
}

/** The months that have no discount. In a long stretch with some that do, those with none go without saying. */
function lacking(months: readonly MonthRates[], wording: Wording): Sentence[] {
  const { facts, customer } = wording;
  const isStretch = months.length > 2 && months.some(isCovered);
  const none = isStretch ? [] : months.filter(({ status }) => status === 'no-subsidy');
  const unknown = months.filter(({ status }) => status === 'not-announced');
  const isUsage = none.some(({ month }) => month.basis === 'usage');
  const said = [
    none.length > 0 && {
      text: facts.noDiscount(isUsage ? spansIn(none, wording) : monthsOf(none, wording)),
      spoken: customer.noSubsidy(customer.spoken(monthsOf(none, wording))),
    },
    unknown.length > 0 && {
      text: facts.notAnnounced(spansIn(unknown, wording)),
      spoken: customer.notAnnounced(customer.spoken(monthsOf(unknown, wording))),
    },
  ];
  return said.flatMap((sentence) => (sentence ? { ...sentence, isVital: true } : []));
}

function turning(outlook: Outlook | undefined, wording: Wording): Sentence[] {
  const text = outlookText(outlook, wording);
  const runs = [outlook?.ended, outlook?.next].flatMap((run) => run ?? []);
  const toSay = outlook?.next && !outlook.next.isOver ? { ...outlook, ended: undefined } : outlook;
  const spoken = wording.customer.spoken(outlookText(toSay, wording) ?? '');
  return text ? [{ text, spoken, isVital: true, tells: runs.map(({ first }) => tellsRun(first)) }] : [];
}

/** `said` words the months that have a discount, if there are any. */
function statusOf<Entry extends MonthRates>(
  { months, outlook }: Status<Entry>,
  wording: Wording,
  said: (covered: [Entry, ...Entry[]]) => Said[],
): Said[] {
  const [first, ...others] = months.filter(isCovered);
  return [...(first ? said([first, ...others]) : []), ...lacking(months, wording), ...turning(outlook, wording)];
}

function whether(status: Status, wording: Wording): Said[] {
  const { facts } = wording;
  return statusOf(status, wording, (covered) => [
    covered.length === 1
      ? rateSentence(covered[0], facts.coveredAt, wording)
      : { text: facts.covered(spansIn(covered, wording)) },
  ]);
}

function runSentence(run: Span, { terms, facts }: Wording): Sentence {
  const last = terms.shortMonth(reading(run.last), run.first);
  return { text: facts.runs(terms.fullMonth(reading(run.first)), last), tells: [tellsRun(run.first)] };
}

function todayWithin({ reading: bill, usage }: Standing, { terms, facts }: Wording): Sentence[] {
  if (isCovered(bill)) return [{ text: isCovered(usage) ? facts.bothCovered : facts.lastBill }];
  if (!isCovered(usage)) return [];
  const text = facts.firstShows(terms.shortMonth(usage.month), terms.shortMonth(otherNameOf(usage.month)));
  return [{ text, spoken: facts.firstShowsSaid }];
}

function period({ standing, asked, askedRun }: FactOf<'period'>, wording: Wording): Said[] {
  const { terms, facts } = wording;
  const { run, state, isLastKnown, checkedOn } = standing;
  const nothingLater = isLastKnown ? [{ text: facts.nothingLater(checkedOn) }] : [];
  if (!asked) {
    if (!run) return nothingLater;
    const { text: byReadings, tells } = runSentence(run, wording);
    const spoken = wording.customer.spoken(state === 'running' ? byReadings : facts[state](terms.readings(run)));
    return [
      { text: facts[state](terms.period(run)), spoken, tells },
      ...todayWithin(standing, wording),
      ...nothingLater,
    ];
  }
  const isOneMonth = asked.months.length === 1;
  const isPast = askedRun !== undefined && askedRun !== run;
  const round = askedRun && (isPast ? { text: facts.ran(terms.period(askedRun)) } : runSentence(askedRun, wording));
  const isOpenEnded = asked.months.some(({ status }) => status === 'not-announced');
  return [...whether(asked, wording), ...(round && isOneMonth ? [round] : []), ...(isOpenEnded ? nothingLater : [])];
}

function tableOf<Entry extends MonthRates>(
  months: readonly Entry[],
  headings: readonly string[],
  cells: (month: Entry) => string[],
  { terms, figures }: Wording,
): Said[] {
  const rows = months.map((month) => [terms.shortMonth(reading(readingMonthFor(month.month))), ...cells(month)]);
  return rows.length > 1 ? [{ type: 'table', keys: 1, rows: [[figures.label.month, ...headings], ...rows] }] : [];
}

function rates(fact: FactOf<'rates'>, wording: Wording): Said[] {
  const { terms, facts } = wording;
  return statusOf(fact, wording, (covered) => {
    const lead = covered.find(({ month }) => readingMonthFor(month) === fact.thisMonth) ?? covered[0];
    const headings = lead.rates.map(({ energy }) => terms.energy(energy));
    return [
      rateSentence(lead, facts.ratesAre, wording),
      ...tableOf(covered, headings, (month) => month.rates.map((rate) => rateCell(rate, wording)), wording),
    ];
  });
}

/** "1月が4円、2月と3月が18円": each value once, for the months in a row that share it. */
function byMonth<Entry extends MonthRates>(
  months: readonly Entry[],
  valueIn: (month: Entry) => string,
  { terms, facts }: Wording,
): string[] {
  const values = new Map<string, Month[]>();
  for (const month of months) {
    const value = valueIn(month);
    values.set(value, [...(values.get(value) ?? []), readingMonthFor(month.month)]);
  }
  const named = ({ first, last }: Span): string => {
    const [from, to] = [terms.month(first, first), terms.month(last, last)];
    if (first === last) return from;
    // Beyond a year, a month's name alone could be either of two.
    if (months.length > 12) return terms.range({ first, last });
    return addMonths(first, 1) === last ? facts.and(from, to) : facts.fromTo(from, to);
  };
  return [...values].map(([value, held]) => facts.inMonths(terms.facets(spansOf(held).map(named)), value));
}

function rateChanges({ months }: FactOf<'rate-changes'>, wording: Wording): Said[] {
  const { terms, facts, customer } = wording;
  const changes = (months[0]?.rates ?? []).flatMap(({ energy }, index) => {
    const rateIn = ({ rates }: MonthRates): Decimal | undefined => rates[index]?.subsidy.rate;
    const steps = byMonth(months.filter(rateIn), (month) => terms.yen(rateIn(month) ?? ZERO), wording);
    return steps.length > 1 ? facts.ofFuel(customer.fuel[fuelOf(energy)], terms.list(steps)) : [];
  });
  const [first] = changes;
  return first
    ? [{ text: facts.rateChanges(terms.list(changes)), spoken: customer.spoken(facts.rateChanges(first)) }]
    : [];
}

const fuelName = ({ energy }: Line, { customer }: Wording): string => customer.fuel[fuelOf(energy)];

function homeOf({ lines }: MonthSaving, wording: Wording): string {
  const { terms, facts } = wording;
  return facts.monthly(
    lines.map((line) => facts.usageOf(fuelName(line, wording), terms.usage(line.usage, line.energy))),
  );
}

/** An example needs no bounds: its least will do. */
function amountOf(lines: readonly Line[], { terms, facts, figures }: Wording): string {
  if (!lines.some(({ discount }) => discount)) return figures.status['not-announced'];
  return facts.about(terms.yen(discountIn(lines).least));
}

function splitAmount({ lines }: MonthSaving, wording: Wording): string {
  const { terms, facts } = wording;
  const parts = lines.map((line) => facts.is(fuelName(line, wording), amountOf([line], wording)));
  return lines.length > 1 ? terms.qualified(amountOf(lines, wording), terms.list(parts)) : amountOf(lines, wording);
}

const fuelsOf = ({ lines }: MonthSaving, wording: Wording): string =>
  wording.facts.fuels(lines.map((line) => fuelName(line, wording)));

function saving(fact: FactOf<'saving'>, wording: Wording): Said[] {
  const { facts, customer } = wording;
  return statusOf(fact, wording, (covered) => {
    const [first] = covered;
    const all = covered.flatMap(({ lines }) => lines);
    const total = covered.length > 1 ? facts.inTotal(amountOf(all, wording)) : amountOf(all, wording);
    const shown = covered.length > 1 ? total : splitAmount(first, wording);
    const months = monthsOf(covered, wording);
    const lead = {
      text: facts.savingIs(covered.length > 1 ? months : spansIn(covered, wording), homeOf(first, wording), shown),
      spoken: facts.savingSaid(customer.spoken(months), fuelsOf(first, wording), total),
      tells: fact.isPresentRun ? [tellsRun(first.month.month)] : [],
    };
    const headings = first.lines.map((line) => fuelName(line, wording));
    const cells = ({ lines }: MonthSaving): string[] => lines.map((line) => amountOf([line], wording));
    return [lead, ...(fact.isPresentRun ? [] : tableOf(covered, headings, cells, wording))];
  });
}

function ending({ last, isOver, isLastKnown, checkedOn }: FactOf<'ending'>, wording: Wording): Said[] {
  const { terms, facts } = wording;
  const ends = facts[isOver ? 'ended' : 'ends'](terms.fullMonth(last.month));
  return [
    { text: ends },
    {
      text: facts.lastAmount(homeOf(last, wording), splitAmount(last, wording)),
      spoken: facts.lastAmountSaid(fuelsOf(last, wording), amountOf(last.lines, wording)),
    },
    ...(isLastKnown ? [{ text: facts.nothingLater(checkedOn) }] : []),
  ];
}

function summary({ run, home, checkedOn }: FactOf<'summary'>, wording: Wording): Said[] {
  const { terms, facts, customer } = wording;
  if (run.isOver) {
    const ended = { text: facts.ended(terms.fullMonth(reading(run.last))), tells: [tellsRun(run.first)] };
    return [ended, { text: facts.nothingLater(checkedOn) }];
  }
  const noApplication = { text: facts.noApplication, spoken: customer.automatic };
  const [first] = home;
  if (!first) return [runSentence(run, wording), noApplication];
  const monthly = (pick: (lines: Line[]) => Line[]): string =>
    terms.list(byMonth(home, ({ lines }) => amountOf(pick(lines), wording), wording));
  const byFuel = first.lines.map((line, index) =>
    facts.ofFuel(
      terms.qualified(fuelName(line, wording), terms.usage(line.usage, line.energy)),
      monthly((lines) => lines.slice(index, index + 1)),
    ),
  );
  const together = monthly((lines) => lines);
  const saves = { text: facts.homeSaves(byFuel), spoken: facts.homeSavesSaid(fuelsOf(first, wording), together) };
  return [runSentence(run, wording), saves, noApplication];
}

export function wordCalendarFact(fact: CalendarFact, wording: Wording): Said[] {
  const { terms, facts } = wording;
  switch (fact.name) {
    case 'status':
      return whether(fact, wording);
    case 'period':
      return period(fact, wording);
    case 'history':
      return [{ text: facts.history(terms.list(fact.runs.map(usageSpanOf).map(terms.range))) }];
    case 'rates':
      return rates(fact, wording);
    case 'rate-changes':
      return rateChanges(fact, wording);
    case 'saving':
      return saving(fact, wording);
    case 'ending':
      return ending(fact, wording);
    case 'summary':
      return summary(fact, wording);
  }
}
