import type { Bill } from '../../core/bill.js';
import { ANNUAL_VOLUME_LIMIT, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, monthOfDay } from '../../core/month.js';
import { amountOff } from '../../core/percent-off.js';
import { COMMON_TRIGGERS } from '../../core/proration.js';
import { distinctBy } from '../../knowledge/distinct.js';
import type { Provenance } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { isStale } from '../../knowledge/staleness.js';
import type { Answer } from '../answer/answer.js';
import type { ClarifyAnswer, WorkedAnswer } from '../answer/calculate.js';
import { type FaqLine, isFact } from '../answer/faq.js';
import { isCovered, type Line } from '../answer/line.js';
import { isIrregular, mayHavePercent, percentOffIn } from '../answer/pricing.js';
import { lackingIn, slipOf } from '../answer/slip.js';
import type { Situation } from '../situation.js';
import { shownAlternatives } from './discount.js';
import { note, type Part } from './reply.js';
import { unconfirmedNote } from './sources.js';
import { slipLabel } from './steps.js';
import { WORDING, type Wording } from './wording.js';

type Caveat = (line: Line, lang: Lang, situation: Situation) => string | false | undefined;

const MONTHLY_SHARE_OF_LIMIT = ANNUAL_VOLUME_LIMIT.dividedToIntegerBy(12);

const notesIn = (lang: Lang): Wording['figures']['notes'] => WORDING[lang].figures.notes;

const largeVolume: Caveat = (line, lang) =>
  isCovered(line) &&
  line.energy === 'gas' &&
  !line.account.terms.annualVolume &&
  line.usage.gte(MONTHLY_SHARE_OF_LIMIT) &&
  notesIn(lang).largeVolume;

const slip: Caveat = (line, lang) => {
  const wording = WORDING[lang];
  const fuel = fuelOf(line.energy);
  const stated = slipOf(line.account.terms, fuel);
  if (!stated) return undefined;
  if (stated.basicCharge?.gt(0) && stated.unitPrice?.gt(stated.basicCharge)) return notesIn(lang).swappedSlip;
  const lacking = line.bill?.kind === 'slip' ? [] : lackingIn(stated, fuel);
  return (
    lacking.length > 0 &&
    notesIn(lang).partOfASlip(wording.terms.list(lacking.map((name) => slipLabel(name, line, wording))))
  );
};

const period: Caveat = ({ account, prices, bill, energy }, lang) => {
  const notes = notesIn(lang);
  if (energy !== 'gas') return energy === 'low-voltage' && !bill && isIrregular(account) && notes.electricityDays;
  if (prices?.billed.kind !== 'gas') return undefined;
  if (prices.billed.proratedDays) return notes.commonProration;
  if (account.days) return account.days >= COMMON_TRIGGERS.longFrom && notes.longPeriod;
  return account.terms.supplyChange && notes.giveDays(account.supplier.proration.firstOrLastUpTo);
};

const percentage: Caveat = (line, lang) => {
  const { account, prices } = line;
  const notes = notesIn(lang);
  if (prices) {
    const off = percentOffIn(prices.billed);
    const isRounded = (bill: Bill | undefined): boolean =>
      bill !== undefined &&
      bill.kind !== 'slip' &&
      !amountOff(off && { ...off, rounding: 'down' }, bill.charge, line.usage).eq(bill.planDiscount);
    return off && !off.rounding && [line.bill, line.billWithout].some(isRounded) && notes.roundingAssumed;
  }
  if (!isCovered(line) || !mayHavePercent(account)) return undefined;
  return account.terms.planPercent ? notes.planPercent : notes.mayHavePercent;
};

/** No rule says which month a final bill counts as, and that matters where the next month's rate is another. */
export function mayCountAsNext({ account, energy, subsidy }: Line, { knowledge }: Situation): boolean {
  const { terms, readingMonth } = account;
  if (terms.supplyChange !== 'ended' || !readingMonth) return false;
  if (subsidy.status === 'not-eligible' || !isSubsidisedEnergy(energy)) return false;
  const next = knowledge.calendar.subsidy(addMonths(readingMonth, 1), energy);
  const rateOf = (one: Line['subsidy']): string => (one.status === 'subsidised' ? one.rate.toFixed() : one.status);
  return rateOf(next) !== rateOf(subsidy);
}

const finalBill: Caveat = (line, lang, situation) => mayCountAsNext(line, situation) && notesIn(lang).finalBill;

const bulkSupply: Caveat = ({ account, energy }, lang) =>
  account.terms.bulkSupply && energy === 'low-voltage' && notesIn(lang).bulkSupply;

const mustTakePart: Caveat = (line, lang, { knowledge, supplier }) =>
  isCovered(line) &&
  line.supplierId !== supplier &&
  !knowledge.suppliers.has(line.supplierId) &&
  notesIn(lang).mustTakePart;

const derived: Caveat = ({ prices }, lang) => prices?.evidence === 'derived' && notesIn(lang).derived;

const billingMonth: Caveat = ({ month, subsidy }, lang) =>
  month?.basis === 'billing' && subsidy.status !== 'not-eligible' && notesIn(lang).billingMonth;

/** The weightiest first. */
const CAVEATS = [largeVolume, finalBill, slip, period, percentage, bulkSupply, mustTakePart];
const IN_WORKING = [derived, billingMonth];

/** The facts of the calendar that an answer tells of. What is not announced rests on no figure. */
export function calendarFacts(answer: WorkedAnswer | ClarifyAnswer): Provenance[] {
  const shown = [
    ...('lines' in answer ? [answer, ...shownAlternatives(answer)].flatMap(({ lines }) => lines) : []),
    ...('statuses' in answer ? answer.statuses.flatMap(({ rates }) => rates) : []),
    ...(answer.kind === 'clarify' ? (answer.likely?.lines ?? []) : []),
  ];
  return [
    ...shown.map(({ subsidy }) => subsidy).filter(({ status }) => status !== 'not-announced'),
    ...(answer.outlook?.facts ?? []),
  ];
}

/** The limits of an answer. The note on what is unconfirmed comes first, so that no cut loses it. */
export function caveats(answer: WorkedAnswer | ClarifyAnswer, situation: Situation): Part[] {
  const { lang, view } = answer.question;
  const lines = 'lines' in answer ? answer.lines : [];
  const hasReportedPrices = lines.some(({ prices }) => prices?.evidence === 'reported');
  const ofRates = unconfirmedNote(calendarFacts(answer), lang, situation, hasReportedPrices ? 'both' : 'rates');
  const ofPrices =
    hasReportedPrices &&
    ofRates.length === 0 &&
    notesIn(lang).unconfirmed.prices(situation.knowledge.programme.checkedOn);
  const all = view === 'working' ? [...CAVEATS, ...IN_WORKING] : CAVEATS;
  const others = new Set<ReturnType<Caveat>>();
  for (const caveat of all) for (const line of lines) others.add(caveat(line, lang, situation));
  const notes = [...ofRates, ...note(ofPrices, ...others)];
  return notes.length > 0 ? notes : note(...new Set(lines.map((line) => derived(line, lang, situation))));
}

const tellsOfTheUnknown = (line: FaqLine): boolean =>
  isFact(line) &&
  ('checkedOn' in line ||
    line.name === 'period' ||
    ('months' in line && line.months.some(({ status }) => status === 'not-announced')));

/** Once the months on record have run out and nobody has looked since, "not announced" may no longer be true. */
export function staleNote(answer: Answer, { knowledge: { calendar, programme }, today }: Situation): Part[] {
  const statuses = [
    ...('lines' in answer ? answer.lines.map(({ subsidy }) => subsidy) : []),
    ...('statuses' in answer ? answer.statuses : []),
  ];
  const isOfTheCalendar =
    statuses.some(({ status }) => status === 'not-announced') ||
    (answer.kind === 'faq' && answer.entries.some(({ lines }) => lines.some(tellsOfTheUnknown)));
  const hasRunOut = calendar.subsidy(monthOfDay(today), 'gas').status === 'not-announced';
  const { checkedOn } = programme;
  return note(
    isOfTheCalendar && hasRunOut && isStale(checkedOn, today) && notesIn(answer.question.lang).stale(checkedOn),
  );
}

const MOST_NOTES = 2;

/** The notes go last, each once, and the first two only. */
export function withFewNotes(parts: readonly Part[]): Part[] {
  const notes = parts.filter((part) => 'text' in part).filter(({ type }) => type === 'note');
  return [
    ...parts.filter(({ type }) => type !== 'note'),
    ...distinctBy(notes, ({ text }) => text).slice(0, MOST_NOTES),
  ];
}
