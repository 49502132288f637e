import * as z from 'zod';
import { amount, bilingual, byMonth, fault, format, label, month, provenance, sources, words } from './fields.js';

/** An energy that is left out is not announced; 0 says that the month has no subsidy. */
const rates = z.strictObject({
  gas: amount.optional(),
  'low-voltage': amount.optional(),
  'high-voltage': amount.optional(),
});

const sourcedText = bilingual.extend({ sources });

export const roundSchema = z.strictObject({
  format,
  name: label,
  aliases: words,
  ...provenance,
  /** In words for a customer: who decided it and when, and what it costs the state. */
  decided: sourcedText.optional(),
  budget: sourcedText.optional(),
  rates: byMonth(rates).refine(
    (months) => months.size > 0,
    fault('must list at least one month', '月を1つ以上書いてください'),
  ),
  /** Earlier months with no entry that this round does not show to have had no subsidy. */
  unknownMonths: z.array(month).default([]),
});

export type Round = z.output<typeof roundSchema>;
