import * as z from 'zod';
import { amount, byMonth, day, format, month, provenance, source } from './fields.js';

export const programmeSchema = z.strictObject({
  format,
  checkedOn: day,
  officialSite: source,
  exampleHome: z.strictObject({ gas: amount, electricity: amount }),
  levies: byMonth(z.strictObject({ lastMonth: month, rate: amount, ...provenance })),
});

export type Programme = z.output<typeof programmeSchema>;
