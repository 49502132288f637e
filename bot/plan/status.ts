import { type Month, monthOfDay, type Span } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import type { Provenance } from '../../knowledge/provenance.js';
import { type Dated, readingsFor } from '../answer/dated.js';
import type { Line } from '../answer/line.js';
import type { MonthStatus, Outlook } from '../answer/outlook.js';
import type { Situation } from '../situation.js';
import type { Mood, Tense } from './content.js';
import { both, clerk, type Draft, IF_ROOM, type Placing, type Point } from './point.js';

// Whether a month has a discount, and when a round starts or ends.

/** Keys for `covers`. */
export const TELLS = {
  status: (status: KnownSubsidy['status'], reading: Month): string => `${status} ${reading}`,
  rates: (reading: Month): string => `rates ${reading}`,
  start: (first: Month): string => `start ${first}`,
  end: (last: Month): string => `end ${last}`,
  finalBill: 'final bill',
};

function tenseOf(readings: readonly Month[], { today }: Situation): Tense {
  const thisMonth = monthOfDay(today);
  if (readings.every((month) => month < thisMonth)) return 'past';
  return readings.every((month) => month > thisMonth) ? 'future' : 'present';
}

function moodOf(months: readonly Dated[], facts: readonly Provenance[], situation: Situation): Mood {
  const isUnconfirmed = facts.some(({ evidence }) => evidence !== 'published');
  return { tense: tenseOf(readingsFor(months), situation), isUnconfirmed };
}

/** A total with a bill yet to come is a forecast. A bill with an amount has been issued, whatever its month. */
export function moodOfBills(lines: readonly Line[], { today }: Situation): Mood {
  const thisMonth = monthOfDay(today);
  const isToCome = lines.some(({ account, billed }) => !billed && (account.readingMonth ?? '') > thisMonth);
  const isPast = lines.every(({ account }) => (account.readingMonth ?? '') < thisMonth);
  const isUnconfirmed = lines.some(({ evidence }) => evidence !== 'published');
  return { tense: isToCome ? 'future' : isPast ? 'past' : 'present', isUnconfirmed };
}

const KIND_OF = { subsidised: 'covered', 'no-subsidy': 'noSubsidy', 'not-announced': 'notAnnounced' } as const;

/** That these months have this status. Nothing, if there are none. */
export function statusPoint(
  status: keyof typeof KIND_OF,
  months: readonly Dated[],
  situation: Situation,
  placing?: Placing,
): Point | undefined {
  if (months.length === 0) return undefined;
  const readings = readingsFor(months);
  const covers = readings.map((reading) => TELLS.status(status, reading));
  return both({ kind: KIND_OF[status], months, tense: tenseOf(readings, situation) }, { covers, ...placing });
}

/** When a round runs, told from today. */
function roundPoint({ first, last }: Span, situation: Situation, placing?: Placing): Point {
  const content = { kind: 'round', run: { first, last }, tense: tenseOf([first, last], situation) } as const;
  return both(content, { covers: [TELLS.start(first), TELLS.end(last)], ...placing });
}

function roundEndPoint({ last }: Span, { today }: Situation, placing?: Placing): Point {
  return both({ kind: 'roundEnd', last, isOver: last < monthOfDay(today) }, { covers: [TELLS.end(last)], ...placing });
}

/** When the discount ended and when it starts, seen from a month that has none. */
export function outlookPoints(outlook: Outlook | undefined, situation: Situation): Draft {
  const { ended, next } = outlook ?? {};
  return [ended && roundEndPoint(ended, situation, IF_ROOM), next && roundPoint(next, situation, IF_ROOM)];
}

/** The reasons for no discount, or no figure, that the calendar does not give. */
export function reasonPoints(all: readonly { subsidy: KnownSubsidy }[], { knowledge }: Situation): Draft {
  return all.map(({ subsidy }) =>
    subsidy.status === 'not-eligible'
      ? both({ kind: 'excluded', exclusion: subsidy.exclusion })
      : subsidy.status === 'not-announced' && clerk({ kind: 'doNotSayZero', checkedOn: knowledge.programme.checkedOn }),
  );
}

/** Of a long stretch, only the latest rates are told, and fewer still are read out. */
const MOST_RATES = { shown: 12, heard: 3 };

/** One point for each run of subsidised months that share their rates. */
export function ratePoints(statuses: readonly MonthStatus[], situation: Situation): Point[] {
  const runs: { key: string; months: [MonthStatus, ...MonthStatus[]] }[] = [];
  for (const month of statuses.filter(({ status }) => status === 'subsidised')) {
    const [key, run] = [month.rates.map(({ subsidy }) => subsidy.rate).join(), runs.at(-1)];
    if (run?.key === key) run.months.push(month);
    else runs.push({ key, months: [month] });
  }
  return runs.slice(-MOST_RATES.shown).map(({ months }, at, { length }) => {
    const rates = months[0].rates.flatMap(({ energy, subsidy }) =>
      subsidy.status === 'subsidised' ? { energy, rate: subsidy.rate } : [],
    );
    const subsidies = months.flatMap((month) => month.rates.map(({ subsidy }) => subsidy));
    const covers = readingsFor(months).flatMap((month) => [TELLS.rates(month), TELLS.status('subsidised', month)]);
    const tell = length - at > MOST_RATES.heard ? clerk : both;
    return tell({ kind: 'rates', months, rates, mood: moodOf(months, subsidies, situation) }, { covers });
  });
}

/** In a longer stretch that has a discount, the months with none go without saying. */
const MOST_MONTHS_TOLD = 3;

/** That some of these months had no subsidy, or are not announced. */
export function absencePoints(
  months: readonly (Dated & { status: KnownSubsidy['status'] })[],
  situation: Situation,
): Draft {
  const having = (wanted: KnownSubsidy['status']): Dated[] => months.filter(({ status }) => status === wanted);
  const isStretch = having('subsidised').length > 0 && readingsFor(months).length > MOST_MONTHS_TOLD;
  return [
    !isStretch && statusPoint('no-subsidy', having('no-subsidy'), situation),
    statusPoint('not-announced', having('not-announced'), situation),
  ];
}
