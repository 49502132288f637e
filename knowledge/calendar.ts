import type { Decimal } from 'decimal.js';
import type { Subsidy } from '../core/discount.js';
import { SUBSIDISED_ENERGIES, type SubsidisedEnergy } from '../core/energy.js';
import { ZERO } from '../core/money.js';
import { type Month, monthsBetween, type Span, spansOf } from '../core/month.js';
import { DataError } from './data-error.js';
import type { Loaded } from './files/folder.js';
import type { Provenance } from './provenance.js';
import { EVIDENCE, type Source } from './schema/fields.js';
import type { Round } from './schema/round.js';

export interface RateOnRecord {
  rate: Decimal;
  round: Loaded<Round>;
}

type MonthRates = Partial<Record<SubsidisedEnergy, RateOnRecord>>;

export type KnownSubsidy = Subsidy & Provenance;

/** Negative when `one` prevails: the operator's round beats a bundled one, and a firmer one a weaker. */
function precedence(one: Loaded<Round>, other: Loaded<Round>): number {
  const firmness = ({ value }: Loaded<Round>): number => EVIDENCE.indexOf(value.evidence);
  return Number(other.own) - Number(one.own) || firmness(one) - firmness(other);
}

/** Equals must agree. */
function prevailing(held: RateOnRecord | undefined, next: RateOnRecord, field: string): RateOnRecord {
  if (!held) return next;
  const order = precedence(held.round, next.round);
  if (order !== 0 || held.rate.eq(next.rate)) return order > 0 ? next : held;
  const cause = {
    en: `is ${next.rate}, but overlaps ${held.round.file}, which has ${held.rate}`,
    ja: `${next.rate} ですが、同じ月が ${held.round.file} では ${held.rate} です`,
  };
  throw new DataError(next.round.file, cause, field);
}

/** Which reading months are subsidised, had no subsidy, or are not announced. */
export class Calendar {
  readonly #months = new Map<Month, MonthRates>();
  /** Each month that has every rate, with each round that gives it: oldest first, then by precedence. */
  readonly #fullMonths: { month: Month; round: Loaded<Round> }[];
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
    const ranked = rounds.toSorted(precedence);
    this.#fullMonths = months
      .filter((month) => SUBSIDISED_ENERGIES.every((energy) => this.rateOn(month, energy)))
      .flatMap((month) =>
        ranked.filter(({ value }) => value.rates.get(month)?.['low-voltage']).map((round) => ({ month, round })),
      );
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
   * The round that a month's status rests on: the one with its rate, or else the next with every rate, which shows
   * that the months before it had none. A supplier's notice, with one month's gas rate, shows no such thing.
   */
  roundBehind(month: Month, energy: SubsidisedEnergy): Loaded<Round> | undefined {
    const recorded = this.rateOn(month, energy);
    if (recorded || this.isSubsidised(month)) return recorded?.round;
    return this.#fullMonths.find((full) => full.month > month && !full.round.value.unknownMonths.includes(month))
      ?.round;
  }

  subsidy(month: Month, energy: SubsidisedEnergy): KnownSubsidy {
    const recorded = this.rateOn(month, energy);
    if (recorded) {
      const { evidence, sources } = recorded.round.value;
      return { status: recorded.rate.isZero() ? 'no-subsidy' : 'subsidised', rate: recorded.rate, evidence, sources };
    }
    const sources = [this.#officialSite];
    const next = this.roundBehind(month, energy);
    // A gap is as certain as the round that ends it.
    return next
      ? { status: 'no-subsidy', rate: ZERO, evidence: next.value.evidence, sources }
      : { status: 'not-announced', evidence: 'reported', sources };
  }

  runBefore(month: Month): Span | undefined {
    return this.runs.findLast(({ last }) => last < month);
  }

  runAfter(month: Month): Span | undefined {
    return this.runs.find(({ first }) => first > month);
  }

  /** The closer of the runs on either side of a month that has no subsidy. */
  runNearest(month: Month): Span | undefined {
    if (this.isSubsidised(month)) return undefined;
    const [before, after] = [this.runBefore(month), this.runAround(month)];
    return before && after && monthsBetween(before.last, month) < monthsBetween(month, after.first) - 1
      ? before
      : after;
  }

  /** The run that is on in `month`, else the next one, else the last. */
  runAround(month: Month): Span | undefined {
    return this.runs.find(({ last }) => last >= month) ?? this.runs.at(-1);
  }
}
