import type { Decimal } from 'decimal.js';
import type { Energy, Exclusion } from '../../core/energy.js';
import type { Month, Span } from '../../core/month.js';
import type { Dated } from '../answer/dated.js';
import type { InvalidCause } from '../question.js';
import type { OldFaq } from './faq.js';

// All that a point can tell. Each kind has its phrases in word/ja/ and word/en/, or its layout in word/layouts.ts.

export type Tense = 'past' | 'present' | 'future';

/** When a bill falls, and whether its figures rest on anything but a publication. */
export interface Mood {
  tense: Tense;
  isUnconfirmed: boolean;
}

/** Worded for the clerk and for the customer. */
export type SharedContent =
  | OldFaq
  /** Words from the knowledge files, already in the reply's language. */
  | { kind: 'verbatim'; text: string }
  | { kind: 'covered' | 'noSubsidy' | 'notAnnounced'; months: readonly Dated[]; tense: Tense }
  | { kind: 'excluded'; exclusion: Exclusion }
  | { kind: 'rates'; months: readonly Dated[]; rates: { energy: Energy; rate: Decimal }[]; mood: Mood }
  | { kind: 'roundEnd'; last: Month; isOver: boolean }
  | { kind: 'round'; run: Span; tense: Tense }
  | { kind: 'outside'; subject?: string; nearMiss?: string }
  | { kind: 'emergencySteps' | 'invalid' | 'suggest' | 'partlyOutside' };

/** Worded for the clerk alone. */
export type ClerkContent =
  | { kind: 'doNotSayZero' | 'stale'; checkedOn: string }
  /** `rounds` are the ids of the reported rounds that an admin could confirm. */
  | { kind: 'unconfirmed'; subject: 'rates' | 'prices' | 'both'; checkedOn: string; rounds: string[] }
  | { kind: 'invalidCause'; cause: InvalidCause }
  | { kind: 'emergency' | 'ifGasSmells' | 'whatICanDo' | 'suggestHint' }
  | { kind: 'helpTitle' | 'helpExamples' | 'helpHint' | 'ready' | 'topics' | 'otherLanguage' | 'customerWords' };

/** Worded for the customer alone. */
export type CustomerContent = { kind: 'apology' };

/** For the clerk, and laid out alike in every language. */
export type Layout = { kind: 'menu'; titles: string[] };

export type Content = SharedContent | ClerkContent | CustomerContent | Layout;
