import * as z from 'zod';
import { gasBill } from '../../core/gas-bill.js';
import { inForce } from '../in-force.js';
import {
  amount,
  ascendsToOpenEnd,
  bilingual,
  bilingualLabel,
  byMonth,
  evidence,
  format,
  label,
  month,
  provenance,
  signedAmount,
  sources,
  text,
  words,
} from './fields.js';

const ASCENDING = 'must have an ascending upTo on every row but the last, and none on the last';

const gasTariff = z.strictObject({
  ...provenance,
  tables: z
    .array(
      z.strictObject({
        name: label,
        upTo: amount.optional(),
        basicCharge: amount,
        baseUnitPrice: amount,
        evidence: evidence.optional(),
      }),
    )
    .refine(ascendsToOpenEnd, ASCENDING),
});

const gasMonth = z.strictObject({
  billed: signedAmount,
  beforeSubsidy: signedAmount.optional(),
  standard: z.strictObject({ usage: amount, bill: amount }),
  method: text.optional(),
  ...provenance,
});

const electricityPlan = z.strictObject({
  name: bilingualLabel,
  lastMonth: month.optional(),
  minimumKwh: amount,
  minimumCharge: amount,
  tiers: z.array(z.strictObject({ upTo: amount.optional(), unitPrice: amount })).refine(ascendsToOpenEnd, ASCENDING),
  ...provenance,
});

const electricityMonth = z.strictObject({
  minimumBlock: signedAmount,
  perKwh: signedAmount,
  method: text.optional(),
  ...provenance,
});

const sourcedText = bilingual.extend({ sources });

const supplierFields = z.strictObject({
  format,
  name: bilingualLabel,
  aliases: words,
  subsidyMethod: z.enum(['subtracted', 'lowered-lng-price']).default('subtracted'),
  standardHome: byMonth(z.strictObject({ gas: amount.optional(), electricity: amount.optional() })),
  otherPlans: words,
  contact: sourcedText.optional(),
  howToCheck: sourcedText.optional(),
  gasPlanName: bilingualLabel.default({ ja: '一般料金', en: 'general tariff' }),
  gasTariffs: byMonth(gasTariff),
  gasMonths: byMonth(gasMonth),
  electricityPlans: byMonth(electricityPlan),
  electricityMonths: byMonth(electricityMonth),
});

export type Supplier = z.output<typeof supplierFields>;
export type GasTariff = z.output<typeof gasTariff>;

/** A mistyped adjustment or tariff shows up as a standard bill that does not follow from them. */
function proveStandardBills(supplier: Supplier, context: z.RefinementCtx): void {
  for (const [readingMonth, { billed, standard }] of supplier.gasMonths) {
    const tariff = inForce(supplier.gasTariffs, readingMonth);
    const total = tariff && gasBill(tariff.tables, billed, standard.usage).total;
    if (total?.eq(standard.bill)) continue;
    const message = total
      ? `the standard bill is ${standard.bill}, but the tariff and the adjustment give ${total}`
      : 'no gas tariff is in force in this month';
    context.addIssue({ code: 'custom', path: ['gasMonths', readingMonth], message });
  }
}

export const supplierSchema = supplierFields.superRefine(proveStandardBills, {
  when: ({ issues }) => issues.length === 0,
});
