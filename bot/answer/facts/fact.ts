import type { Decimal } from 'decimal.js';
import type { Energy, SubsidisedEnergy } from '../../../core/energy.js';
import type { Month, Span } from '../../../core/month.js';
import type { Provenance } from '../../../knowledge/provenance.js';
import type { Bilingual, Source } from '../../../knowledge/schema/fields.js';
import type { Scope } from '../../question.js';
import type { Situation } from '../../situation.js';
import type { Dated } from '../dated.js';
import type { MonthStatus } from '../outlook.js';

/** `last` is the latest round to have ended, and `earlier` any before it. */
export type RoundState = 'coming' | 'running' | 'last' | 'earlier';

export const isOver = (state: RoundState): boolean => state === 'last' || state === 'earlier';

/** A standard home's usage of each energy asked about. */
export type Home = { energy: SubsidisedEnergy; usage: Decimal }[];

export interface RoundTotal {
  run: Span;
  total: Decimal;
}

/** What goes to the customer as it stands. */
export type PlainFact =
  | { kind: 'yesOrNo'; isYes: boolean }
  | { kind: 'readingOn'; month: Month; day: number }
  | { kind: 'period' | 'starts' | 'ends'; run: Span; state: RoundState }
  | { kind: 'nothingLater'; checkedOn: string }
  | { kind: 'history'; runs: readonly Span[] }
  | {
      kind: 'roundRates';
      run: Span;
      state: RoundState;
      /** The steps are in order, without a repeat in a long round. */
      rates: { energy: Energy; steps: Decimal[] }[];
    }
  | { kind: 'homeSaving'; home: Home; months: readonly Dated[]; total: Decimal; isPast: boolean }
  | { kind: 'monthlySavings'; savings: { months: readonly Dated[]; each: Decimal }[]; isPast: boolean }
  | { kind: 'homeRise'; home: Home; last: Month; rise: Decimal; isPast: boolean }
  | { kind: 'largestMonths'; months: readonly Dated[] }
  | { kind: 'roundTotals'; home: Home; later: RoundTotal; earlier: RoundTotal }
  | {
      kind:
        | 'higherSinceTheEnd'
        | 'noneBeforeEither'
        | 'lowerRate'
        | 'sameRates'
        | 'winterGas'
        | 'winterHeating'
        | 'countsAsEither';
    }
  | { kind: 'roundName'; run: Span; name: string }
  | { kind: 'notOnRecord' | 'contactOnTheBill' | 'inviteUsage' | 'noApplication' }
  | { kind: 'checkedOn'; checkedOn: string; isConfirmed: boolean }
  | { kind: 'links'; sources: readonly Source[] }
  | { kind: 'adjustment'; month: Month; supplier: Bilingual; billed?: Decimal }
  | { kind: 'levy'; span: Span; rate?: Decimal }
  | { kind: 'deskContact'; supplier: Bilingual; phone: string; hours?: string }
  | { kind: 'takingPart'; names: Bilingual[] };

/** One thing that an answer tells from the data and today's date. `restsOn` is for the source line and its hedge. */
export type Fact = (
  | PlainFact
  | { kind: 'statuses' | 'monthRates'; months: MonthStatus[] }
  | { kind: 'written'; text: Bilingual }
) & { restsOn?: readonly Provenance[] };

/** Fills one line in braces. What has no bearing on the question is false or undefined. */
export type Filler = (scope: Scope, situation: Situation) => (Fact | false | undefined)[];
