import * as z from 'zod';

/** A block, or any element inside one. */
export interface Piece {
  type?: string;
  text?: string | Piece;
  title?: string | Piece;
  subtitle?: string | Piece;
  body?: string | Piece;
  url?: string;
  value?: unknown;
  style?: { strike?: boolean };
  elements?: Piece[];
  fields?: Piece[];
  child_blocks?: Piece[];
  rows?: Piece[][];
}

export const pieceSchema: z.ZodType<Piece> = z.lazy(() => {
  const inner = z.union([z.string(), pieceSchema]);
  const pieces = z.array(pieceSchema);
  return z
    .object({
      type: z.string(),
      text: inner,
      title: inner,
      subtitle: inner,
      body: inner,
      url: z.string(),
      value: z.unknown(),
      // A list's style is a word, such as `bullet`.
      style: z.object({ strike: z.boolean().optional() }).catch({}),
      elements: pieces,
      fields: pieces,
      child_blocks: pieces,
      rows: z.array(pieces),
    })
    .partial()
    .catch({});
});

/** Gives the words of a text that is written in Slack's markup. */
export type MarkupReader = (markup: string) => string;

export const lines = (texts: readonly string[]): string => texts.filter(Boolean).join('\n');

/** Their elements run on within a line. */
const INLINE = ['rich_text_section', 'rich_text_quote', 'rich_text_preformatted'];

/** What a reader sees of a piece, without buttons, tables or what is struck out. */
export function textIn(piece: Piece, read: MarkupReader): string {
  const { type = '', text, title, subtitle, body, url, value, style } = piece;
  const { elements = [], fields = [], child_blocks = [] } = piece;
  if (type === 'actions' || type === 'context_actions') return '';
  // A space, so that the digits on its two sides do not join.
  if (style?.strike) return ' ';
  if (typeof text === 'string') return type === 'mrkdwn' || type === 'markdown' ? read(text) : text;
  // A quote has its mark wherever the reader would keep a typed one: it tells an earlier mail from the writer's.
  if (type === 'rich_text_quote' && read('&gt;'))
    return textIn({ elements, type: 'rich_text_section' }, read).replace(/^(?=.)/gm, '> ');
  if (INLINE.includes(type)) return elements.map((element) => textIn(element, read) || ' ').join('');
  const inner = [title, subtitle, text, body, ...fields, ...elements, ...child_blocks].map((one = '') =>
    typeof one === 'string' ? one : textIn(one, read),
  );
  return lines(inner) || (url ?? (type === 'raw_number' ? String(value) : ''));
}

/** The cells of each table among the blocks. */
export function tablesIn(blocks: readonly Piece[], read: MarkupReader): string[][][] {
  const cellText = (cell: Piece): string => textIn(cell, read).replace(/\s+/g, ' ').trim();
  return blocks.flatMap(({ rows, child_blocks = [] }) =>
    rows ? [rows.map((row) => row.map(cellText))] : tablesIn(child_blocks, read),
  );
}
