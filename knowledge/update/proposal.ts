import * as z from 'zod';
import { day, decimalText, evidence, label, month, source } from '../schema/fields.js';

// A proposal waits in a button until it is confirmed, so it is plain JSON.

const table = z.object({
  name: label,
  upTo: decimalText.optional(),
  basicCharge: decimalText,
  baseUnitPrice: decimalText,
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
  /** An admin found a reported round on the official page, on this day. */
  z.object({ kind: z.literal('confirmation'), round: z.string().max(255), date: day }),
]);

export type Proposal = z.output<typeof proposalSchema>;
export type GasMonthProposal = Extract<Proposal, { kind: 'gas-month' }>;
export type Confirmation = Extract<Proposal, { kind: 'confirmation' }>;
export type RoundProposal = Extract<Proposal, { kind: 'round' }>;
