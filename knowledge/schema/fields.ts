import { Decimal } from 'decimal.js';
import * as z from 'zod';
import type { Month } from '../../core/month.js';

export const FORMAT_VERSION = 1;

/** A rule's message in both languages, for `refine` or `addIssue`. */
export function fault(en: string, ja: string): { message: string; params: { ja: string } } {
  return { message: en, params: { ja } };
}

export const format = z
  .string()
  .refine(
    (version) => version === String(FORMAT_VERSION),
    fault(
      `must be ${FORMAT_VERSION}, the format that this release reads`,
      `このバージョンが読める形式は ${FORMAT_VERSION} です`,
    ),
  );

const WRITTEN_DATE = /^(?:(\d{4})|(?:令和|R)(\d\d?))[-/.年](\d\d?)(?:月分?|[-/.月](\d\d?)日?)?$/;
const BEFORE_REIWA = 2018;

/** 2025/7/30, 2025年7月30日 or 令和7年7月 in ISO's form. The year must come first; other text is left as it is. */
export function isoDate(text: string): string {
  const [, year, reiwa, ...rest] = WRITTEN_DATE.exec(text.normalize('NFKC').replace(/\s/g, '')) ?? [];
  if (!year && !reiwa) return text;
  return [year ?? BEFORE_REIWA + Number(reiwa), ...rest.flatMap((part) => part?.padStart(2, '0') ?? [])].join('-');
}

export const month = z
  .string()
  .overwrite(isoDate)
  .refine(
    (text) => /^(19|20)\d\d-(0[1-9]|1[0-2])$/.test(text),
    fault('must be a month such as 2026-05', '2026-05 のように年と月を書いてください'),
  )
  .transform((text) => text as Month);

export const day = z
  .string()
  .overwrite(isoDate)
  .refine(
    (text) => z.regexes.date.test(text),
    fault('must be a date such as 2026-05-28', '2026-05-28 のように、実在する日付を年から書いてください'),
  );

/** A plain decimal as text: the form in which amounts travel between the stages. */
export const decimalText = z.string().refine((text) => /^-?\d{1,15}(\.\d{1,6})?$/.test(text), {
  ...fault('must be a number such as 144.52', '144.52 のような数値を書いてください'),
  abort: true,
});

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

export const amount = signedAmount.refine(
  (value) => value.gte(0),
  fault('must not be negative', 'マイナスにはできません'),
);

export const text = z.string().trim().min(1).max(1000);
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
export const sources = z
  .array(source)
  .refine((all) => all.length > 0, fault('must name at least one source', '出典を1つ以上書いてください'));

/** Firmest first. */
export const EVIDENCE = ['published', 'derived', 'reported'] as const;
export const evidence = z
  .string()
  .overwrite((text) => text.normalize('NFKC').trim().toLowerCase())
  .pipe(z.enum(EVIDENCE));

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
