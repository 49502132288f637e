import * as z from 'zod';
import { FUELS } from '../../core/energy.js';
import { day, decimalText, evidence, label, month, source } from '../schema/fields.js';
import { profileFields } from '../schema/profile.js';
import { PRICE_FIGURES, type PriceFigure } from './price-rows.js';

// A proposal waits in a button until it is confirmed, so it is plain JSON.

const table = z.object({
  name: label,
  upTo: decimalText.optional(),
  basicCharge: decimalText,
  baseUnitPrice: decimalText,
});

const figures = Object.fromEntries(PRICE_FIGURES.map((name) => [name, label.optional()])) as Record<
  PriceFigure,
  z.ZodOptional<typeof label>
>;
const priceRow = z.object({ row: z.number(), table: label.optional(), ...figures });

/** One month of one plan. `row` and `page` say where it stands in the sheet. */
const sheetMonth = z.object({
  fuel: z.enum(FUELS),
  supplier: label,
  plan: label,
  month,
  rows: z.tuple([priceRow], priceRow),
  page: z.string().optional(),
  source,
});

/** What it leaves out stays as it is, and an empty text is taken out. */
const answerEntry = z.object({
  id: z.string().max(255).optional(),
  question: z.string().optional(),
  say: z.string().optional(),
  /** All of the desk's other wordings, one a line. */
  phrasings: z.string().optional(),
  /** One more of them. */
  means: z.string().optional(),
  memo: z.string().optional(),
  until: z.string().optional(),
  hidden: z.boolean().optional(),
});

export const proposalSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('gas-month'),
    supplier: label,
    month,
    billed: decimalText,
    beforeSubsidy: decimalText.optional(),
    standard: z.object({ usage: decimalText, bill: decimalText }),
    /** The month's gas rate, 0 for none. */
    rate: decimalText.optional(),
    /** Typed into the form, and so open to mending. */
    isTyped: z.boolean().optional(),
    /** Only when they differ from the tariff on record. */
    tables: z.array(table).max(26).optional(),
    source,
  }),
  z.object({
    kind: z.literal('round'),
    name: label,
    evidence,
    rates: z
      .array(z.object({ month, gas: decimalText, 'low-voltage': decimalText, 'high-voltage': decimalText }))
      .min(1)
      .max(12),
    /** The admin's word that the months which it skips had no subsidy. */
    closesGap: z.boolean().optional(),
    source,
  }),
  z.object({
    kind: z.literal('prices'),
    months: z.array(sheetMonth),
    /** The names of the columns and pages that were not read. */
    ignored: z.array(z.string()),
  }),
  /** An admin found a reported round on the official page, on this day. */
  z.object({ kind: z.literal('confirmation'), round: z.string().max(255), date: day }),
  /** An admin found no new round there, on this day. */
  z.object({ kind: z.literal('checked'), date: day }),
  z.object({ kind: z.literal('answers'), entries: z.array(answerEntry), ignored: z.array(z.string()).optional() }),
  z.object({ kind: z.literal('profile'), profile: profileFields, supplierName: label }),
  z.object({ kind: z.literal('undo'), at: z.iso.datetime() }),
]);

export type Proposal = z.output<typeof proposalSchema>;
export type GasMonthProposal = Extract<Proposal, { kind: 'gas-month' }>;
export type Confirmation = Extract<Proposal, { kind: 'confirmation' }>;
export type PricesProposal = Extract<Proposal, { kind: 'prices' }>;
export type SheetMonth = z.output<typeof sheetMonth>;
export type RoundProposal = Extract<Proposal, { kind: 'round' }>;
export type Checked = Extract<Proposal, { kind: 'checked' }>;
export type AnswersProposal = Extract<Proposal, { kind: 'answers' }>;
export type AnswerEntry = z.output<typeof answerEntry>;
export type ProfileProposal = Extract<Proposal, { kind: 'profile' }>;
export type UndoProposal = Extract<Proposal, { kind: 'undo' }>;
