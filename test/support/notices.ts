// Notices in Osaka Gas's layout. Their figures are worked out here in whole sen, apart from the product's own arithmetic.

const TABLES = [
  ['A', 20, 75900, 17481],
  ['B', 50, 136481, 14452],
  ['C', 100, 163574, 13910],
  ['D', 200, 207472, 13471],
  ['E', 350, 350675, 12755],
  ['F', 500, 383472, 12662],
  ['G', 1000, 698194, 12032],
  ['H', undefined, 730787, 12000],
] as const;

export const SEPTEMBER_2025 = { year: 2025, month: 9, lng: 86950, lpg: 85280, loweredLng: 75060, rate: 10 };
/** Made-up prices for a month that the bundled knowledge lacks. 30 m³ costs 5,911 yen, 543 less than without. */
export const SEPTEMBER_2026 = { year: 2026, month: 9, lng: 92000, lpg: 90000, loweredLng: 70600, rate: 18 };

interface Terms {
  year: number;
  month: number;
  lng: number;
  lpg: number;
  loweredLng?: number;
  rate?: number;
  /** Sen added to every basic charge and base unit price. */
  revisedBy?: number;
}

const whole = (value: number) => value.toLocaleString('en').replace('-', '▲');
const price = (sen: number) => (sen / 100).toLocaleString('en', { minimumFractionDigits: 2 }).replace('-', '▲');

export function noticeText({ year, month, lng, lpg, loweredLng = lng, rate, revisedBy = 0 }: Terms) {
  const averageOf = (lngPrice: number) => Math.round((lngPrice * 9476 + lpg * 569) / 100_000) * 10;
  const stepsOf = (average: number) => Math.trunc((average - 64090) / 100);
  const adjustmentOf = (average: number) => Math.floor((stepsOf(average) * 891) / 100);
  const [average, averageBefore] = [averageOf(loweredLng), averageOf(lng)];
  const [adjustment, before] = [adjustmentOf(average), adjustmentOf(averageBefore)];
  const billOf = (sen: number) => Math.floor((136481 + revisedBy + (14452 + revisedBy + sen) * 30) / 100);
  const [bill, billBefore] = [billOf(adjustment), billOf(before)];

  const rows = (cells: (basic: number, base: number) => number[]) =>
    TABLES.map(([name, upTo, basic, base], index) => {
      const from = index === 0 ? '0m³から' : `${whole(TABLES[index - 1]?.[1] ?? 0)}m³をこえ`;
      const figures = cells(basic + revisedBy, base + revisedBy).map((sen) => `${price(sen)}円`);
      return [name, `${from}${upTo ? `${whole(upTo)}m³まで` : 'る場合'}`, ...figures].join('\t');
    }).join('\n');
  const second = (text: string) => (rate ? text : '');

  return `${year}年${month}月ガス料金の原料費調整について
${month > 2 ? year : year - 1}年${((month + 9) % 12) + 1}月27日
大阪ガス株式会社
${year}年${month}月検針分の一般料金をお知らせします。標準家庭におけるガス料金は${whole(bill)}円です。
料金表\t使用量\t基本料金\t単位料金
${rows((basic, base) => [basic, base + adjustment])}
以上
LNG 平均輸入価格*5\t${whole(lng)}${second(`\t${whole(loweredLng)}`)}
LPG 平均輸入価格*5\t${whole(lpg)}${second(`\t${whole(lpg)}`)}
平均原料価格*6\t${whole(averageBefore)}${second(`\t${whole(average)}`)}
*6 平均原料価格=LNG 平均輸入価格×0.9476*7+LPG 平均輸入価格×0.0569*8
${whole(average)}円/トン - 64,090円/トン = ${whole(average - 64090)}円/トン
${whole(stepsOf(average))} × 0.081 × (1+0.1) = ${((stepsOf(average) * 891) / 10000).toFixed(4)} → ${price(adjustment)}円/m³
${price(136481 + revisedBy)}円/月 + (${price(14452 + revisedBy)}円/m³+${price(adjustment)}円/m³) × 30m³/月 = ${whole(bill)}円/月
${second(`適用後\t適用前\t差額
${whole(bill)}円\t${whole(billBefore)}円\t-${billBefore - bill}円
${rows((_, base) => [base + adjustment, base + before])}
${whole(average)}*10 (${whole(averageBefore)})\t${price(adjustment)}*10 (${price(before)})
*10 支援単価(${month}月：${rate?.toFixed(1)}円/m³)を反映しています。`)}
以 上
`;
}

/** The same notice as a converter that writes Markdown, HTML and LaTeX gives it. */
export function inMarkup(text: string) {
  return text
    .replace(
      /^(.*円\/(?:トン|月).*|.*→.*)$/gm,
      (line) =>
        `$$${line
          .replaceAll('×', '\\times')
          .replace('→', '\\rightarrow')
          .replace(/円\/m³/g, '\\text{ 円/m}^3')}$$`,
    )
    .replaceAll('³', '<sup>3</sup>')
    .replace(/\*(\d+)/g, '<sup>\\*$1</sup>')
    .replace(/^/, '## ');
}

interface Printing {
  linesAPage?: number;
  /** Drawn under each page's text. */
  footer?: (page: number) => string;
  /** Draws each page from its last cell to its first. */
  isBackwards?: boolean;
  /** Sets a cell's last letter on a line of its own. */
  wraps?: RegExp;
}

/** A one-font PDF. Like many Japanese ones, it names its character map and embeds nothing. */
export function pdfOf(text: string, { linesAPage = 40, footer, isBackwards, wraps }: Printing = {}) {
  const lines = text.replaceAll('³', '3').split('\n');
  const shown = (cell: string, x: number, y: number) =>
    `1 0 0 1 ${x} ${y} Tm <${Buffer.from(cell, 'utf16le').swap16().toString('hex')}> Tj`;
  const drawn = (line: string, y: number) =>
    line.split('\t').flatMap((cell, column) => {
      const x = 20 + column * 140;
      return wraps?.test(cell) ? [shown(cell.slice(0, -1), x, y), shown(cell.slice(-1), x, y - 8)] : shown(cell, x, y);
    });
  const pages = Array.from({ length: Math.ceil(lines.length / linesAPage) }, (_, page) => {
    const body = lines.slice(page * linesAPage, (page + 1) * linesAPage);
    const cells = [...body.flatMap((line, at) => drawn(line, 810 - at * 18)), shown(footer?.(page + 1) ?? '', 200, 20)];
    return isBackwards ? cells.reverse() : cells;
  });
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, page) => `${4 + page * 2} 0 R`).join(' ')}] >>`,
    `<< /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /UniJIS-UCS2-H /DescendantFonts [<< /Type /Font
      /Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3 /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >>
      /FontDescriptor << /Type /FontDescriptor /FontName /HeiseiMin-W3 /Flags 6 >> >>] >>`,
    ...pages.flatMap((page, index) => {
      const stream = `BT /F 6 Tf ${page.join('\n')} ET`;
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >> /Contents ${5 + index * 2} 0 R >>`,
        `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let pdf = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  return Buffer.from(
    `${pdf}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${pdf.length}\n%%EOF\n`,
  );
}
