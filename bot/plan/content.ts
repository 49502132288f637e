import type { Decimal } from 'decimal.js';
import type { Bill } from '../../core/bill.js';
import type { Energy, Exclusion, Fuel } from '../../core/energy.js';
import type { Month, Span } from '../../core/month.js';
import type { KnownPrices } from '../../knowledge/prices.js';
import type { Bilingual } from '../../knowledge/schema/fields.js';
import type { Alternative, ComingMonth } from '../answer/alternatives.js';
import type { Amount, Outcome, Quoted } from '../answer/amount.js';
import type { Caveat } from '../answer/caveats.js';
import type { ExplainedCheck } from '../answer/check.js';
import type { ExplainedChange, Shift, Sides } from '../answer/compare.js';
import type { Dated } from '../answer/dated.js';
import type { RoughBill, RoughUsage } from '../answer/estimates.js';
import type { PlainFact } from '../answer/facts/fact.js';
import type { Line, Missing, Row } from '../answer/line.js';
import type { FuelAdjustment, Gap, Origin, Spread } from '../answer/reasons.js';
import type { Extra, Unmet } from '../answer/requests.js';
import type { AskedMonth, Doubt, InvalidCause, Item, SlipPrice, Slot, Terms } from '../question.js';

// All that a point can tell. Each kind has its phrases in word/ja/ and word/en/, or its layout in word/layouts.ts.

export type Tense = 'past' | 'present' | 'future';

/** When a bill falls, and whether its figures rest on anything but a publication. */
export interface Mood {
  tense: Tense;
  isUnconfirmed: boolean;
}

/** One line's part in a total. */
export interface Share {
  line: Line;
  amount: Amount;
}

/** What a question gave for some of its slots. */
export interface Values {
  slots: readonly Slot[];
  items: readonly Item[];
  terms: Terms;
  suppliers: readonly Bilingual[];
}

/** What changed between two bills. Only the first one told has the `sides`. */
export type Movement = { sides?: Sides<Item> } & (
  | { kind: 'billMoved'; by: Decimal; isCalculated: boolean }
  | { kind: 'usageMoved'; by: Decimal; energy: Energy }
  | { kind: 'discountMoved'; shift: Shift }
  | { kind: 'neitherHasOne' }
);

/** The discount on each side of a comparison. */
export interface SideTotals {
  kind: 'sideTotals';
  sides: { lines: readonly Line[]; amount: Amount }[];
  /** A line for each fuel, where one usage holds on both sides. */
  usages?: readonly Line[];
}

type HeardReason = Extract<Origin | Spread, { kind: 'usageFromBill' | 'spreadByMinimum' }>;

/** Worded for the clerk and for the customer. */
export type SharedContent =
  | PlainFact
  | { kind: 'unanswered'; words: string }
  /** Words from the knowledge files, already in the reply's language. */
  | { kind: 'verbatim'; text: string }
  // The calendar
  | { kind: 'covered' | 'noSubsidy' | 'notAnnounced'; months: readonly Dated[]; tense: Tense }
  | { kind: 'excluded'; exclusion: Exclusion }
  | { kind: 'rates'; months: readonly Dated[]; rates: { energy: Energy; rate: Decimal }[]; mood: Mood }
  | { kind: 'roundEnd'; last: Month; isOver: boolean }
  | { kind: 'round'; run: Span; tense: Tense }
  // A sum
  | { kind: 'discount'; amount: Amount; lines: readonly Line[]; isTotal: boolean; mood: Mood }
  | { kind: 'bill'; paid: Decimal; lines: readonly Line[]; plan?: Bilingual }
  | { kind: 'billWithout'; amount: Amount; lines: readonly Line[] }
  | { kind: 'afterDiscount'; amount: Amount; charged?: Decimal }
  | { kind: 'paidPlus'; paid: Decimal; discount: Amount }
  | ({ kind: 'quoted' } & Quoted)
  | ({ kind: 'ifComing' } & ComingMonth)
  | HeardReason
  | { kind: 'hasNone' | 'billUnknown' | 'hasNoLine' | 'addToBill' | 'finalBill' | 'readOnTheFirst' }
  | Extra
  | ({ kind: 'unmet' } & Unmet)
  // A bill's check
  | { kind: 'verdict'; check: ExplainedCheck; isDated: boolean }
  | { kind: 'tally'; lines: readonly Line[]; matching: number; all: number }
  | { kind: 'wouldBe'; amount: Amount; isUnderCause?: boolean; isTotal?: boolean }
  | { kind: 'included'; charged: Decimal }
  | { kind: 'otherMonth'; month: AskedMonth }
  | { kind: 'slipWouldDo'; fuel: Fuel }
  // A change, a question back, and the replies with no figure
  | Movement
  | SideTotals
  | { kind: 'ask'; asked: Missing; isAgain: boolean }
  | { kind: 'comesOffByItself' | 'giveUsages' | 'giveUsage' }
  | { kind: 'outside'; subject?: string; nearMiss?: string }
  | { kind: 'leakLine'; phone: string }
  | { kind: 'apology' | 'emergencySteps' | 'invalid' | 'suggest' };

/** Worded for the clerk alone. */
export type ClerkContent =
  | { kind: 'doNotSayZero' | 'stale'; checkedOn: string }
  /** `rounds` are the ids of the reported rounds that an admin could confirm. */
  | { kind: 'unconfirmed'; subject: 'rates' | 'prices' | 'both'; checkedOn: string; rounds: string[] }
  // A sum
  | Exclude<Origin | Spread, HeardReason>
  | Gap
  | FuelAdjustment
  | Caveat
  | { kind: 'zero'; lines: readonly Line[] }
  | { kind: 'billIs'; fuel: Fuel; total: Decimal; without?: Amount }
  | { kind: 'roughBillBasis'; estimate: RoughBill }
  | { kind: 'roughUsageBasis'; estimate: RoughUsage }
  | { kind: 'beforeTaxBasis' }
  | { kind: 'withOthers'; total: Decimal }
  | { kind: 'whyNone'; used: AskedMonth }
  | { kind: 'ifMonth'; months: readonly Dated[]; outcome: Outcome }
  | { kind: 'notEligible' | 'giveAmperes' | 'gapsHadNone' | 'totalLeavesOut' | 'derived' | 'billingMonth' }
  | { kind: 'takeAs'; reading: Alternative['reading']; month?: AskedMonth }
  // A bill's check, and a change
  | { kind: 'billedAndExpected'; charged: Decimal; expected: Decimal }
  | { kind: 'noPrices'; plan?: string }
  | { kind: 'confirmCause' | 'checkWithoutSubsidy' | 'likelyCauses' | 'slipCauses' | 'mayBeRounding' }
  | { kind: 'percentUnknown' | 'slipDoesNotShow' | 'billedOtherwise' | 'pricesUnknown' }
  | { kind: 'cannotCompare'; sides: Sides<Item> }
  // A question back, and how the message was taken
  | { kind: 'askHint'; asked: Missing }
  | ({ kind: 'doubt' } & Doubt)
  | { kind: 'exampleHomes'; shares: Share[] }
  | { kind: 'option'; value: Item; isAsTyped: boolean }
  | { kind: 'amountGivesNoUsage' | 'giveUsageToCheck' | 'giveUsageForBill' }
  | { kind: 'overruled'; named: Month; taken: readonly Dated[] }
  | { kind: 'unread'; words: readonly string[] }
  // The working
  | { kind: 'tableByDays'; usage: Decimal; days: number; monthly: Decimal; table: string }
  | { kind: 'basicByDays'; full: Decimal; days: number; prorated: Decimal }
  | { kind: 'taxAdded'; name: SlipPrice; fuel: Fuel; net: Decimal; gross: Decimal }
  | { kind: 'taxLast'; isWithout: boolean; net: Decimal; tax: Decimal; total: Decimal }
  | { kind: 'product'; line: Line; rate: Decimal; nominal: Decimal }
  | { kind: 'result'; line: Line; outcome: Outcome; bills?: { with: Decimal; without: Decimal } }
  | { kind: 'difference'; charged: Decimal; expected: Decimal; difference: Decimal }
  | { kind: 'formula'; fuel: Fuel }
  | { kind: 'copiedFrom' | 'confirmAt'; url: string }
  | { kind: 'working' | 'showWorking' | 'howEachIsFound' | 'taxLastFormula' }
  | { kind: 'question'; text: string }
  | { kind: 'more' | 'nearest' }
  | { kind: 'asLetter' | 'inEasyJapanese' | 'noEasyForm' | 'usualWords' | 'foreign' }
  // The replies with no figure
  | { kind: 'invalidCause'; cause: InvalidCause }
  | { kind: 'emergency' | 'ifGasSmells' | 'whatICanDo' }
  | { kind: 'helpExamples'; soleFuel?: Fuel }
  | { kind: 'helpTitle' | 'helpHint' | 'ready' | 'topics' | 'otherLanguage' | 'customerWords' };

/** Worded for the customer alone. */
export type CustomerContent =
  /** `usages` has a line for each fuel, where one usage holds in every month. */
  | { kind: 'basis'; lines: readonly Line[]; usages?: readonly Line[] }
  | { kind: 'breakdown'; by: 'site' | 'month' | 'fuel'; shares: Share[] }
  | { kind: 'roundsTo'; nominal: Decimal }
  | { kind: 'rateIs'; rate: Decimal; energy: Energy }
  | { kind: 'rateRises'; month: Month; rate: Decimal }
  | { kind: 'billDepends'; covered: Month; lacking: Month }
  | { kind: 'showsOn'; month: Month }
  | { kind: 'eachDiscount'; shares: Share[]; sharedUsage?: Line }
  | { kind: 'rateMoved'; before: Decimal; after: Decimal; energy: Energy }
  | { kind: 'movedBy'; cause: 'usage' | 'price'; by: Decimal }
  | { kind: 'mayDiffer' | 'nothingUsed' | 'willLookUp' | 'otherCauses' | 'billedNet' | 'askMonthAndUsage' }
  | { kind: 'takenAsThisMonth' | 'provisional' | 'languagesRead' };

/** For the clerk, and laid out alike in every language. */
export type Layout =
  | { kind: 'menu'; titles: string[] }
  | { kind: 'subject'; line: Line; hasBothNames?: boolean }
  | { kind: 'subjects'; lines: readonly Line[] }
  | { kind: 'billName' | 'setAside'; line: Line }
  /** With `checks`, the billed amounts and the verdicts have columns too. */
  | { kind: 'grid'; rows: readonly Row[]; checks?: readonly ExplainedCheck[] }
  | { kind: 'chart'; bars: { month: Month; value: Decimal }[] }
  | { kind: 'steps'; line: Line; bill: Bill; prices: KnownPrices }
  | { kind: 'causes'; change: ExplainedChange }
  | { kind: 'lacking'; items: readonly Item[] }
  | ({ kind: 'carried' | 'understood' } & Values);

export type Content = SharedContent | ClerkContent | CustomerContent | Layout;
