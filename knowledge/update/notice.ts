import { Decimal } from 'decimal.js';
import type { AdjustmentFormula, ImportPrices } from '../../core/gas-adjustment.js';
import { type Month, numberOf } from '../../core/month.js';
import { day, month as monthSchema } from '../schema/fields.js';
import { compile, Figures, flatten, missing } from './printed.js';
import { Refusal } from './refusal.js';

/** Every figure of a monthly 原料費調整 notice, as printed. One that is printed in several places is a list. */
export interface Notice {
  /** The text above the first table, which names the supplier. */
  heading: string;
  title: string;
  date: string;
  month: Month;
  rows: { name: string; upTo?: Decimal; basicCharge: Decimal; unitPrice: Decimal }[];
  /** The closing table of unit prices with and without the subsidy. */
  comparedRows: { name: string; unitPrice: Decimal; unitPriceBefore: Decimal }[];
  formula: AdjustmentFormula;
  prices: ImportPrices;
  pricesBefore: ImportPrices;
  priceGap: Decimal[];
  averagePrice: Decimal[];
  averagePriceBefore: Decimal[];
  adjustment: Decimal[];
  adjustmentBefore: Decimal[];
  standard: { basicCharge: Decimal; baseUnitPrice: Decimal; usage: Decimal };
  standardBill: Decimal[];
  standardBillBefore: Decimal[];
  discount: Decimal[];
  rate?: Decimal;
  announcesRevision: boolean;
}

/** A notice has about 4,000. */
const MAX_CHARACTERS = 50_000;

const TITLE = /(?<year>\d{4})年(?<month>\d\d?)月分?(?:検針分)?の?ガス料金の原料費調整について/;

/** A pasted notice, or part of one. A question may use its words, but holds no table of prices. */
export function looksLikeNotice(text: string): boolean {
  return text.includes('原料費調整') && /平均原料価格|料金表/.test(text) && text.split('円').length > 12;
}

const dashed = (...parts: (string | undefined)[]): string => parts.map((part = '') => part.padStart(2, '0')).join('-');

function headingOf(text: string): Pick<Notice, 'heading' | 'title' | 'date' | 'month'> {
  const title = TITLE.exec(text);
  if (!title) throw new Refusal({ code: 'not-a-notice' });
  const month = monthSchema.safeParse(dashed(title.groups?.year, title.groups?.month)).data ?? missing('month');
  const heading = text.slice(0, title.index + 400);
  const printed = /(?<year>\d{4})年(?<month>\d\d?)月(?<day>\d\d?)日/.exec(heading)?.groups;
  const date = day.safeParse(dashed(printed?.year, printed?.month, printed?.day)).data ?? missing('date');
  const applies = /(?<year>\d{4})年(?<month>\d\d?)月検針分の一般料金/.exec(text)?.groups;
  const given = applies ? dashed(applies.year, applies.month) : month;
  if (given !== month) throw new Refusal({ code: 'disagrees', figure: { name: 'month' }, given, computed: month });
  return { heading, title: title[0], date, month };
}

const ROW = compile(
  String.raw`(?<name>[A-Z])(?<from>\d{1,6})㎥(?:から|を[こ超]え)(?:(?<upTo>N)㎥まで|る場合)(?<first>N)円(?<second>N)円`,
  'g',
);

function tablesOf(text: string): Pick<Notice, 'rows' | 'comparedRows'> {
  const all = [...text.matchAll(ROW)].map(
    ({ groups: { name = '', from = '', upTo, first = '', second = '' } = {} }) => ({
      name,
      from,
      upTo: upTo ? new Decimal(upTo) : undefined,
      first: new Decimal(first),
      second: new Decimal(second),
    }),
  );
  const count = all.findIndex(({ upTo }) => !upTo) + 1;
  const isLettered = all.every(({ name }, index) => name.charCodeAt(0) - 'A'.charCodeAt(0) === index % count);
  if (!isLettered || count === 0 || ![count, count * 2].includes(all.length)) missing('tariff');
  // Each limit is printed again as the start of the next row, and in the second table.
  all.forEach(({ name, upTo }, index) => {
    const again = [all[index + 1]?.from, all[index + count]?.upTo].find((other) => upTo && other && !upTo.eq(other));
    if (again)
      throw new Refusal({
        code: 'disagrees',
        figure: { name: 'upTo', table: name },
        given: String(upTo),
        computed: String(again),
      });
  });
  return {
    rows: all
      .slice(0, count)
      .map(({ name, upTo, first, second }) => ({ name, upTo, basicCharge: first, unitPrice: second })),
    comparedRows: all
      .slice(count)
      .map(({ name, first, second }) => ({ name, unitPrice: first, unitPriceBefore: second })),
  };
}

/** The footnote lists this month's rate beside last month's, or gives one alone. */
function rateOf({ text }: Figures, month: Month): Decimal | undefined {
  const listed = /支援単価\((?<list>[^)]{1,120})\)/.exec(text)?.groups?.list ?? '';
  const pattern = listed.includes('月') ? String.raw`(?<!\d)${numberOf(month)}月分?:?(?<rate>N)円` : '(?<rate>N)円';
  return new Figures(listed).optional(pattern)('rate')[0];
}

/** Reads the figures, and proves none of them. */
export function readNotice(raw: string): Notice {
  if (raw.length > MAX_CHARACTERS) throw new Refusal({ code: 'not-a-notice' });
  const text = flatten(raw);
  const figures = new Figures(text);
  const heading = headingOf(text);
  const tables = tablesOf(text);

  const imports = figures.required(
    'importPrices',
    'LNG平均輸入価格(?<lngBefore>N)(?: (?<lng>N))?LPG平均輸入価格(?<lpgBefore>N)(?: (?<lpg>N))?平均原料価格(?<averageBefore>N)(?: (?<average>N))?',
  );
  const weights = figures.required('formula', String.raw`LNG平均輸入価格×(?<lng>N)\+LPG平均輸入価格×(?<lpg>N)`);
  const gap = figures.required('formula', '(?<average>N)円/トン-(?<base>N)円/トン=(?<gap>N)円');
  const steps = figures.required('adjustment', String.raw`×(?<step>N)×\(1\+0\.10?\)=[-\d.]{1,12}→(?<adjustment>N)円`);
  const sum = figures.required(
    'standardBill',
    String.raw`(?<basic>N)円/月\+\((?<base>N)円/㎥\+?\(?(?<adjustment>N)円/㎥\){1,2}×(?<usage>N)㎥/月=(?<bill>N)円`,
  );

  const headline = figures.optional('標準家庭におけるガス料金は(?<bill>N)円');
  const summary = figures.optional('差額ガス料金(?<bill>N)円');
  const summaryDiscount = figures.optional('値引き額(?<discount>N)円');
  const applied = figures.optional(String.raw`原料費調整単価\(円/㎥\)(?:\d{4}年\d\d?月){2}差額?(?<adjustment>P)`);
  const trend = figures.optional(
    String.raw`推移\(税込\)(?:\d{4}年\d\d?月){2,6}ガス料金(?<bill>N)円(?:\((?<before>N)円\))?`,
  );
  const effect = figures.optional('適用後適用前差額(?<bill>N)円(?<before>N)円(?<discount>N)円');
  const menus = figures.optional(
    String.raw`(?<![\d.])(?<average>\d{5,6})\((?<averageBefore>\d{5,6})\)(?<adjustment>P)\((?<adjustmentBefore>P)\)`,
  );

  const notice: Notice = {
    ...heading,
    ...tables,
    prices: { lng: imports('lng', 'lngBefore'), lpg: imports('lpg', 'lpgBefore') },
    pricesBefore: { lng: imports('lngBefore'), lpg: imports('lpgBefore') },
    formula: {
      lngWeight: weights('lng'),
      lpgWeight: weights('lpg'),
      basePrice: gap('base'),
      yenPerStep: steps('step'),
    },
    priceGap: [gap('gap')],
    averagePrice: [imports('average', 'averageBefore'), gap('average'), ...menus('average')],
    averagePriceBefore: [imports('averageBefore'), ...menus('averageBefore')],
    adjustment: [steps('adjustment'), sum('adjustment'), ...applied('adjustment'), ...menus('adjustment')],
    adjustmentBefore: menus('adjustmentBefore'),
    standard: { basicCharge: sum('basic'), baseUnitPrice: sum('base'), usage: sum('usage') },
    standardBill: [sum('bill'), ...[headline, summary, trend, effect].flatMap((found) => found('bill'))],
    standardBillBefore: [...trend('before'), ...effect('before')],
    discount: [...summaryDiscount('discount'), ...effect('discount')].map((amount) => amount.abs()),
    rate: rateOf(figures, heading.month),
    announcesRevision: /改定|改訂/.test(text),
  };
  // The first page ends in 以上 too, so only one after the sums shows that the notice is whole.
  if (text.lastIndexOf('以上') < text.lastIndexOf('円/月')) missing('ending');
  return notice;
}

/** A slip may print all the words of a notice, but not its title. A notice with a fault is still a notice. */
export function isTitledAsNotice(text: string): boolean {
  try {
    readNotice(text);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return error.reason.code !== 'not-a-notice';
    throw error;
  }
}
