import * as z from 'zod';
import { MAX_USAGE } from '../core/bill.js';
import { ENERGIES } from '../core/energy.js';
import { type Month, monthRange, readingMonthOf, type Span, usageMonthOf } from '../core/month.js';
import { decimalText, month } from '../knowledge/schema/fields.js';

// A question travels in buttons, so it is plain JSON and has a schema to come back through.

export const LIMITS = {
  characters: 2000,
  months: 120,
  lines: 240,
  questions: 6,
  usage: MAX_USAGE,
  /** Of an e-mail's body, without its signature and earlier mails. */
  mailCharacters: 4000,
  mailQuestions: 12,
  /** Of a question that a letter quotes. */
  quote: 200,
} as const;

export const SLIP_PRICES = ['basicCharge', 'unitPrice', 'usageCharge', 'fuelAdjustment', 'levy'] as const;

/** How far ahead a month with no year may be the coming one. */
export const MONTHS_AHEAD = 3;

export const langSchema = z.enum(['ja', 'en']);
const shortText = z.string().max(80);
const amount = decimalText.refine((text) => !text.startsWith('-'));
const upTo = (limit: number): z.ZodString => amount.refine((text) => Number(text) <= limit);

const askedMonth = z.object({
  month,
  /** A billing month, and one of no stated kind, is taken as a reading month. */
  basis: z.enum(['reading', 'usage', 'billing', 'unstated']),
  yearAssumed: z.boolean().optional(),
});

/** One energy in one month. What is absent is asked for, or in the supplier's case configured. */
const item = z.object({
  month: askedMonth.optional(),
  energy: z.enum(ENERGIES).optional(),
  supplier: shortText.optional(),
  usage: upTo(LIMITS.usage).optional(),
  billed: amount.optional(),
  /** As typed. A site with no name has its number. */
  site: shortText.optional(),
  /** The period's length, counting both ends. */
  days: z.int().min(1).max(366).optional(),
});

/** An item of a bill outside the energy charge. A discount is negative. */
const otherCharge = z.object({
  kind: z.enum(['lease', 'fee', 'late-interest', 'direct-debit', 'other']),
  amount: decimalText,
});

/** As a slip prints them, with the subsidy already off. They price one bill: the only one, or the only one for gas. */
const slipPrices = z.object({
  /** Or the minimum charge. */
  basicCharge: amount.optional(),
  unitPrice: amount.optional(),
  /** 従量料金 or 電力量料金: an amount, not a price. */
  usageCharge: amount.optional(),
  fuelAdjustment: decimalText.optional(),
  levy: amount.optional(),
});

const terms = z.object({
  /** A plan, or the equipment that it is for, as named. */
  plan: shortText.optional(),
  planPercent: upTo(100).optional(),
  annualVolume: amount.optional(),
  forPowerGeneration: z.boolean().optional(),
  bulkSupply: z.boolean().optional(),
  amperes: amount.optional(),
  /** Whether this is the contract's first or last period. */
  supplyChange: z.enum(['began', 'ended', 'moved']).optional(),
  /** A meter read on the 1st may count a month apart from the rest. */
  readOnTheFirst: z.boolean().optional(),
  ...slipPrices.shape,
  /** The slip's prices that are marked 税抜. */
  beforeTax: z.array(slipPrices.keyof()).max(5).optional(),
  otherCharges: z.array(otherCharge).max(10).optional(),
});

/** One question in words: the id of its answer or, with none on record, the words that asked it. */
const asked = z.object({
  id: z.string().max(130).optional(),
  unanswered: shortText.optional(),
  /** It was not put as a plain yes-or-no question, so はい or いいえ could mislead. */
  isOpen: z.boolean().optional(),
  /** Its own, where the message asks several things. */
  months: z.array(askedMonth).max(LIMITS.months).optional(),
});
const allAsked = z.array(asked).max(LIMITS.questions);
/** The ids of the answers that came closest. */
const nearest = z.array(asked.shape.id.unwrap()).max(3);

const scope = z.object({
  months: z.array(askedMonth).max(LIMITS.months),
  energies: z.array(z.enum(ENERGIES)).max(ENERGIES.length),
  supplier: shortText.optional(),
  otherSupplier: shortText.optional(),
  /** The month in which supply begins or ends. */
  eventMonth: month.optional(),
  /** The day of its one month on which the meter is read. */
  readingDay: z.int().min(1).max(31).optional(),
});

const slot = z.enum([...item.keyof().options, ...terms.keyof().options]);

/** Why no figure can be given, with the words that cause it. Where the items are whole, they are the likely reading. */
const doubt = z.object({
  cause: z.enum([
    'usages-disagree',
    'readings-backward',
    'usage-unclear',
    'usage-of-several-months',
    'month-unclear',
    'energy-unclear',
    'supplier-unclear',
  ]),
  words: z.array(shortText).max(10),
});

const common = {
  lang: langSchema,
  /** The answer itself when absent. */
  view: z.enum(['working', 'customer', 'more', 'letter', 'easy']).optional(),
  /** Whether the message closed the conversation before it. */
  startsAfresh: z.boolean().optional(),
  /** A leak was denied, or warned of in print: the answer adds what to do if gas smells. */
  mentionsLeak: z.boolean().optional(),
  /** The caller is angry or complaining, and hears an apology first. */
  isUpset: z.boolean().optional(),
  /** What was typed, could have changed the answer, and played no part. */
  unread: z.array(shortText).max(10).optional(),
  /** What came from the conversation rather than from this message. */
  carried: z.array(slot).max(slot.options.length).optional(),
};

const single = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('calculation'),
    ...common,
    items: z.array(item).min(1).max(LIMITS.lines),
    terms,
    compare: z.boolean().optional(),
    /** The name of its one site, kept in case another is added. */
    loneSite: shortText.optional(),
    /** What the message asks for, where it says. `whether`: is the subsidy in this bill at all? `unseen`: it shows nowhere. */
    asks: z.enum(['discount', 'bill', 'bill-without', 'check', 'whether', 'unseen', 'why']).optional(),
    /** It gives two bills, and does not ask for their total. */
    wantsEach: z.boolean().optional(),
    doubt: doubt.optional(),
    /** The month that the bill is called by, where the end of its period gave another. */
    overruledMonth: month.optional(),
    /** The two readings of the meter that gave the usage. */
    readings: z.object({ previous: amount, current: amount }).optional(),
    /** The day and night kWh that add up to the usage. */
    parts: z.array(amount).max(10).optional(),
    /** One reading, which waits for the other. */
    loneReading: z.object({ side: z.enum(['previous', 'current']).optional(), amount }).optional(),
    /** Whether it stands beside the bills before it in the conversation, or instead of the last of them. */
    follows: z.enum(['beside', 'instead']).optional(),
    /** What the asker thinks that the discount is. */
    quotedDiscount: amount.optional(),
    wantsBeforeTax: z.boolean().optional(),
    wantsPerDay: z.boolean().optional(),
    /** The discount for which it asks the usage. Its items have none. */
    targetDiscount: amount.optional(),
    /** Roughly what one month costs, where it gives no usage and no exact amount. */
    roughAmount: amount.optional(),
    /** What the same message asks in words. */
    also: allAsked.optional(),
  }),
  z.object({
    kind: z.literal('faq'),
    ...common,
    asked: allAsked.min(1),
    nearest: nearest.optional(),
    scope,
  }),
  z.object({ kind: z.literal('suggest'), ...common, nearest, scope }),
  z.object({ kind: z.literal('out-of-scope'), ...common, nearMiss: shortText.optional() }),
  z.object({ kind: z.literal('emergency'), ...common }),
  z.object({
    kind: z.literal('help'),
    ...common,
    page: z.enum(['topics', 'ready']).optional(),
    /** The topic whose questions are listed. */
    topic: shortText.optional(),
  }),
  z.object({
    kind: z.literal('invalid'),
    ...common,
    cause: z.enum([
      'too-long',
      'negative-usage',
      'usage-too-large',
      'bad-number',
      'bad-amount',
      'bad-percent',
      'no-such-month',
      'no-such-year',
      'backward-range',
      'too-many-months',
      'too-many-lines',
      'mail-too-long',
      'too-many-questions',
      'nothing-to-rewrite',
    ]),
  }),
]);

const quote = z.string().max(LIMITS.quote);
const writer = z.object({
  company: shortText.optional(),
  person: shortText.optional(),
  isBusiness: z.boolean().optional(),
});
/** One sentence of an e-mail as it was written, and what it asks. */
const mailPart = z.object({ words: quote, questions: z.array(single).max(LIMITS.mailQuestions * LIMITS.questions) });

export const questionSchema = z.discriminatedUnion('kind', [
  ...single.options,
  z.object({
    kind: z.literal('mail'),
    ...common,
    subject: quote.optional(),
    writer,
    parts: z.array(mailPart).max(LIMITS.mailQuestions),
  }),
  /** In a language that is not read. */
  z.object({ kind: z.literal('foreign'), ...common }),
]);

/** A question that holds no others. */
export type Single = z.output<typeof single>;
export type Writer = z.output<typeof writer>;
export type MailPart = z.output<typeof mailPart>;
export type Question = z.output<typeof questionSchema>;
export type QuestionOf<Kind extends Question['kind']> = Extract<Question, { kind: Kind }>;
export type Calculation = QuestionOf<'calculation'>;
export type InvalidCause = QuestionOf<'invalid'>['cause'];
export type AskedMonth = z.output<typeof askedMonth>;
export type Basis = AskedMonth['basis'];
export type Item = z.output<typeof item>;
export type Terms = z.output<typeof terms>;
export type Doubt = z.output<typeof doubt>;
export type SlipPrice = keyof z.output<typeof slipPrices>;
export type Slot = z.output<typeof slot>;
export type Scope = z.output<typeof scope>;
export type Asked = z.output<typeof asked>;

export const doubtsIt = (asks: Calculation['asks']): boolean => asks === 'whether' || asks === 'unseen';

export const reading = (month: Month): AskedMonth => ({ month, basis: 'reading' });

export function readingMonthFor({ month, basis }: AskedMonth): Month {
  return basis === 'usage' ? readingMonthOf(month) : month;
}

export const readingsIn = (span: Span | undefined): AskedMonth[] =>
  span ? monthRange(span.first, span.last).map(reading) : [];

/** Each bill once, the earliest first. */
export const readingsOf = (asked: readonly AskedMonth[]): Month[] => [...new Set(asked.map(readingMonthFor))].sort();

export const inOrderOfReading = (one: AskedMonth, other: AskedMonth): number =>
  readingMonthFor(one).localeCompare(readingMonthFor(other));

/** The same bill by its other name: a usage month's reading, or a reading's usage month. */
export function otherNameOf({ month, basis }: AskedMonth): AskedMonth {
  return basis === 'usage'
    ? { month: readingMonthOf(month), basis: 'reading' }
    : { month: usageMonthOf(month), basis: 'usage' };
}

/** The question that an answer on record answers. */
export function recordedQuestion(id: string, lang: Question['lang'], scope?: Scope): QuestionOf<'faq'> {
  return { kind: 'faq', lang, asked: [{ id }], scope: scope ?? { months: [], energies: [] } };
}
