import type { Source } from '../../knowledge/schema/fields.js';
import { isOfficial } from '../answer/sources.js';
import type { Part, Reply } from './reply.js';
import { WORDING } from './wording.js';

/** Japanese letters take two columns. */
function widthOf(text: string): number {
  let width = text.length;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >= 0x2e80) width++;
  return width;
}

function aligned(rows: readonly string[][]): string {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => widthOf(row[column] ?? '')))) ?? [];
  const padded = (cell: string, column: number): string => {
    const gap = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
    return column === 0 ? cell + gap : gap + cell;
  };
  return rows.map((row) => row.map(padded).join('   ')).join('\n');
}

function textOf(part: Part, index: number): string | undefined {
  if (part.type === 'chart') return undefined;
  if (part.type === 'table') return `\n${aligned(part.rows)}\n`;
  if (part.type === 'note') return `※ ${part.text}`;
  return part.type === 'lead' && index > 0 ? `\n${part.text}` : part.text;
}

const MOST_CITED = 3;

/** The first few official sources, each by its publisher and date. The JSON answer has them all, in full. */
export function citations(sources: readonly Source[]): { label: string; url?: string }[] {
  const cited = new Map<string, string | undefined>();
  let hasNotice = false;
  for (const { publisher, date, url } of sources.filter(isOfficial)) {
    // What follows a supplier's own dated notice without a date only bears it out.
    if (hasNotice && !date) continue;
    hasNotice ||= date !== undefined && url === undefined;
    const label = date ? `${publisher} ${date}` : publisher;
    if (cited.size < MOST_CITED && !cited.has(label)) cited.set(label, url);
  }
  return [...cited].map(([label, url]) => ({ label, url }));
}

export function plainText({ lang, parts, sources }: Reply): string {
  const lines = parts.map(textOf).filter((line) => line !== undefined);
  const cited = citations(sources).map(({ label }) => label);
  if (cited.length > 0) lines.push(`${WORDING[lang].general.sources}: ${cited.join(' / ')}`);
  return lines.join('\n').replaceAll('\n\n\n', '\n\n').trim();
}
