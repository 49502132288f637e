import type { Decimal } from 'decimal.js';
import type { Subsidy } from '../core/discount.js';
import { SUBSIDISED_ENERGIES, type SubsidisedEnergy } from '../core/energy.js';
import { ZERO } from '../core/money.js';
import { type Month, monthsBetween, type Span, spansOf } from '../core/month.js';
import { DataError } from './data-error.js';
import type { Loaded } from './files/folder.js';
import { isFirmer, type Provenance } from './provenance.js';
import type { Source } from './schema/fields.js';
import type { Round } from './schema/round.js';

export interface RateOnRecord {
  rate: Decimal;
  round: Loaded<Round>;
}

type MonthRates = Partial<Record<SubsidisedEnergy, RateOnRecord>>;

export type KnownSubsidy = Subsidy & Provenance;

/** The operator's rate beats the bundled one, and a firmer one a weaker. Equals must agree. */
function prevailing(held: RateOnRecord | undefined, next: RateOnRecord, field: string): RateOnRecord {
  if (!held) return next;
  if (held.round.own !== next.round.own) return held.round.own ? held : next;
  const [heldEvidence, nextEvidence] = [held.round.value.evidence, next.round.value.evidence];
  if (heldEvidence !== nextEvidence) return isFirmer(heldEvidence, nextEvidence) ? held : next;
  if (held.rate.eq(next.rate)) return held;
  throw new DataError(
    next.round.file,
    `is ${next.rate}, but overlaps ${held.round.file}, which has ${held.rate}`,
    field,
  );
}

/** Which reading months are subsidised, had no subsidy, or are not announced. */
export class Calendar {
  readonly #months = new Map<Month, MonthRates>();
  readonly #fullMonths: Month[];
  readonly #officialSite: Source;
  /** The unbroken spans of subsidised reading months, oldest first. */
  readonly runs: readonly Span[];

  constructor(rounds: readonly Loaded<Round>[], officialSite: Source) {
    for (const round of rounds) {
      for (const [month, rates] of round.value.rates) {
        const held = this.#months.get(month) ?? {};
        for (const energy of SUBSIDISED_ENERGIES) {
          const rate = rates[energy];
          if (rate) held[energy] = prevailing(held[energy], { rate, round }, `rates.${month}.${energy}`);
        }
        this.#months.set(month, held);
      }
    }
    const months = [...this.#months.keys()].sort();
    this.#fullMonths = months.filter((month) => SUBSIDISED_ENERGIES.every((energy) => this.rateOn(month, energy)));
    this.#officialSite = officialSite;
    this.runs = spansOf(months.filter((month) => this.isSubsidised(month)));
  }

  rateOn(month: Month, energy: SubsidisedEnergy): RateOnRecord | undefined {
    return this.#months.get(month)?.[energy];
  }

  /** For any energy. */
  isSubsidised(month: Month): boolean {
    const rates = this.#months.get(month);
    return rates !== undefined && Object.values(rates).some(({ rate }) => !rate.isZero());
  }

  /**
   * Only a round with every rate shows that the months before it had none. A supplier's notice, which
   * gives one month's gas rate, says nothing of electricity or of the months that it skips.
   */
  subsidy(month: Month, energy: SubsidisedEnergy): KnownSubsidy {
    const recorded = this.rateOn(month, energy);
    if (recorded) {
      const { evidence, sources } = recorded.round.value;
      return { status: recorded.rate.isZero() ? 'no-subsidy' : 'subsidised', rate: recorded.rate, evidence, sources };
    }
    const sources = [this.#officialSite];
    const next = this.#fullMonths.find((later) => later > month);
    const nextRound = next && this.rateOn(next, 'low-voltage')?.round.value;
    // A gap is as certain as the round that ends it.
    return nextRound && !this.isSubsidised(month)
      ? { status: 'no-subsidy', rate: ZERO, evidence: nextRound.evidence, sources }
      : { status: 'not-announced', evidence: 'reported', sources };
  }

  /** The closer of the runs on either side of a month that has no subsidy. */
  runNearest(month: Month): Span | undefined {
    if (this.isSubsidised(month)) return undefined;
    const [before, after] = [this.runs.findLast(({ last }) => last < month), this.runAround(month)];
    return before && after && monthsBetween(before.last, month) < monthsBetween(month, after.first) - 1
      ? before
      : after;
  }

  /** The run that is on in `month`, else the next one, else the last. */
  runAround(month: Month): Span | undefined {
    return this.runs.find(({ last }) => last >= month) ?? this.runs.at(-1);
  }
}
