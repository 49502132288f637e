import * as z from 'zod';
import { amount, byMonth, format, label, provenance, words } from './fields.js';

/** An energy that is left out is not announced; 0 says that the month has no subsidy. */
const rates = z.strictObject({
  gas: amount.optional(),
  'low-voltage': amount.optional(),
  'high-voltage': amount.optional(),
});

export const roundSchema = z.strictObject({
  format,
  name: label,
  aliases: words,
  ...provenance,
  rates: byMonth(rates).refine((months) => months.size > 0, 'must list at least one month'),
});

export type Round = z.output<typeof roundSchema>;
