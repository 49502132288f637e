import { type Month, usageMonthOf } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { MonthStatus, Outlook } from '../answer/outlook.js';
import type { Situation } from '../situation.js';
import { WORDING, type Wording } from './wording.js';

/** When the discount ended, and when it starts. */
export function outlookText(outlook: Outlook | undefined, { terms, figures }: Wording): string | undefined {
  const { ended, next } = outlook ?? {};
  const reading = (month: Month, beside?: Month): string => terms.shortMonth({ month, basis: 'reading' }, beside);
  const sentences = [
    ended && figures.ended(reading(ended.last), ended.isOver),
    next?.isOver && figures.cameLater(terms.readings(next)),
    next &&
      !next.isOver &&
      figures.starts(
        terms.qualified(
          reading(next.first),
          terms.shortMonth({ month: usageMonthOf(next.first), basis: 'usage' }, usageMonthOf(next.first)),
        ),
        reading(next.last, next.first),
      ),
  ].flatMap((sentence) => sentence || []);
  return sentences.length > 0 ? terms.sentences(sentences) : undefined;
}

/** Why there is no figure or no discount, where the calendar does not say it. */
export function reasonOf(subsidy: KnownSubsidy, lang: Lang, { knowledge }: Situation): string | undefined {
  const { figures } = WORDING[lang];
  if (subsidy.status === 'not-eligible') return figures.exclusion[subsidy.exclusion];
  return subsidy.status === 'not-announced' ? figures.notAnnounced(knowledge.programme.checkedOn) : undefined;
}

export function reasonsOf(all: readonly { subsidy: KnownSubsidy }[], lang: Lang, situation: Situation): string[] {
  return [...new Set(all.flatMap(({ subsidy }) => reasonOf(subsidy, lang, situation) ?? []))];
}

/** A month's rates, for the energies that have one. */
export function ratesOf({ rates }: MonthStatus, { terms }: Wording): string {
  return terms.list(
    rates.flatMap(({ energy, subsidy }) =>
      subsidy.status === 'subsidised' ? `${terms.energy(energy)} ${terms.rate(subsidy.rate, energy)}` : [],
    ),
  );
}

const MOST_LISTED = 12;

/** A line for each month: its rates, or that it has none. Of a long stretch, only the subsidised months. */
export function statusLines(statuses: readonly MonthStatus[], wording: Wording): string[] {
  const { terms, figures } = wording;
  return statuses
    .filter(({ status }) => status === 'subsidised' || statuses.length <= MOST_LISTED)
    .slice(-MOST_LISTED)
    .map((one) => {
      const said = one.status === 'subsidised' ? ratesOf(one, wording) : figures.status[one.status];
      return `${terms.shortMonth(one.month)}: ${said}`;
    });
}
