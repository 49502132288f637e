import { Decimal } from 'decimal.js';
import * as z from 'zod';
import type { Month } from '../../core/month.js';

export const FORMAT_VERSION = 1;

export const format = z.literal(
  String(FORMAT_VERSION),
  `must be ${FORMAT_VERSION}, the format that this release reads`,
);

export const month = z
  .string()
  .regex(/^(19|20)\d\d-(0[1-9]|1[0-2])$/, 'must be a month such as 2026-05')
  .transform((text) => text as Month);

export const day = z.iso.date('must be a date such as 2026-05-28');

/** A plain decimal as text: the form in which amounts travel between the stages. */
export const decimalText = z
  .string()
  .regex(/^-?\d{1,15}(\.\d{1,6})?$/, { error: 'must be a number such as 144.52', abort: true });

/** As notices print them: ▲ for minus, and commas between thousands. */
function plainNumber(text: string): string {
  const signed = text.replace(/^[▲△−]/, '-').replace(/^\+/, '');
  return /^-?\d{1,3}(,\d{3})+(\.\d+)?$/.test(signed) ? signed.replaceAll(',', '') : signed;
}

export const signedAmount = z
  .string()
  .transform(plainNumber)
  .pipe(decimalText)
  .transform((text) => new Decimal(text));

export const amount = signedAmount.refine((value) => value.gte(0), 'must not be negative');

export const text = z.string().trim().min(1, 'must not be empty').max(1000);
export const label = text.max(60);
export const words = z.array(label).default([]);
export const bilingual = z.strictObject({ ja: text, en: text });
export const bilingualLabel = z.strictObject({ ja: label, en: label });

export const source = z.strictObject({
  publisher: label,
  title: text.max(150),
  date: day.optional(),
  url: z
    .url({ protocol: /^https?$/ })
    .max(500)
    .optional(),
});
export const sources = z.array(source).min(1, 'must name at least one source');

/** Firmest first. */
export const EVIDENCE = ['published', 'derived', 'reported'] as const;
export const evidence = z.enum(EVIDENCE);

/** What every fact carries. */
export const provenance = { evidence, sources };

export function byMonth<Entry extends z.ZodType>(
  entry: Entry,
): z.ZodType<ReadonlyMap<Month, z.output<Entry>>, unknown> {
  return z
    .record(month, entry)
    .default({})
    .transform((entries) => {
      const months = (Object.keys(entries) as Month[]).sort();
      return new Map(months.map((key) => [key, entries[key] as z.output<Entry>]));
    });
}

/** Rows whose limits ascend, with none on the last. */
export function ascendsToOpenEnd(rows: readonly { upTo?: Decimal }[]): boolean {
  const limited = rows.slice(0, -1);
  const ascends = limited.every(({ upTo }, index) => upTo?.gt(limited[index - 1]?.upTo ?? 0));
  return ascends && rows.length > 0 && rows.at(-1)?.upTo === undefined;
}

export type Source = z.output<typeof source>;
export type Evidence = z.output<typeof evidence>;
export type Bilingual = z.output<typeof bilingual>;
export type Lang = keyof Bilingual;
