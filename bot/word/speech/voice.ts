import { addMonths, type Month, type Span, spansOf, usageMonthOf } from '../../../core/month.js';
import type { Provenance } from '../../../knowledge/provenance.js';
import { readingsOf } from '../../question.js';
import type { Mood } from '../ja/customer.js';
import { askedIn, type Dated, monthsOf } from '../months.js';
import type { Wording } from '../wording.js';

/** The words of one language, and the month that tenses are told from. */
export type Voice = Wording & { thisMonth: Month };

/** Sentences in the order spoken. Those marked `ifRoom` are kept while the whole can be said in one breath. */
export type Speech = (string | { ifRoom: string } | false | undefined)[];

export function ifRoom(...speech: Speech): Speech {
  return speech.map((sentence) => (typeof sentence === 'string' ? { ifRoom: sentence } : sentence));
}

/** Without the brackets and symbols of what was written for the eye. */
export function aloud(speech: Speech, { customer }: Voice): Speech {
  return speech.map(
    (said) => said && (typeof said === 'string' ? customer.spoken(said) : { ifRoom: customer.spoken(said.ifRoom) }),
  );
}

export const spansHeard = (dated: readonly Dated[]): Span[] => spansOf(readingsOf(askedIn(dated)));

export function moodOf(dated: readonly Dated[], facts: readonly Provenance[], { thisMonth }: Voice): Mood {
  const readings = readingsOf(askedIn(dated));
  const isPast = readings.every((month) => month < thisMonth);
  const isFuture = readings.every((month) => month > thisMonth);
  return {
    tense: isPast ? 'past' : isFuture ? 'future' : 'present',
    isUnconfirmed: facts.some(({ evidence }) => evidence !== 'published'),
  };
}

/** Two months in a row are said as a pair, and any others as they are written. */
export function monthsSaid(dated: readonly Dated[], voice: Voice): string {
  const [first, second, third] = readingsOf(askedIn(dated));
  const isPair = first && second === addMonths(first, 1) && !third;
  const { terms, customer } = voice;
  if (dated.every(({ month }) => month?.basis === 'usage'))
    return isPair
      ? customer.twoMonthsOfUse(terms.month(usageMonthOf(first)), terms.month(usageMonthOf(second)))
      : monthsOf(dated, voice);
  if (isPair) return customer.twoReadings(terms.month(first), terms.month(second));
  const spans = spansHeard(dated);
  return spans.length === 2 ? customer.both(spans.map(terms.readings)) : monthsOf(dated, voice);
}
