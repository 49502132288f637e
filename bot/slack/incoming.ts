import * as z from 'zod';
import { fileSchema, type SlackFile } from './files.js';
import { questionText, unescaped } from './incoming-text.js';

/** A block, or any element inside one. */
export interface Piece {
  type?: string;
  text?: string | Piece;
  url?: string;
  value?: unknown;
  elements?: Piece[];
  fields?: Piece[];
  rows?: Piece[][];
}

/** What is of a shape that we do not know counts as empty, so that the rest of the message is still read. */
const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> => z.array(item).catch([]);

const pieceSchema: z.ZodType<Piece> = z.lazy(() =>
  z
    .object({
      type: z.string(),
      text: z.union([z.string(), pieceSchema]),
      url: z.string(),
      value: z.unknown(),
      elements: z.array(pieceSchema),
      fields: z.array(pieceSchema),
      rows: z.array(z.array(pieceSchema)),
    })
    .partial()
    .catch({}),
);

const body = { text: z.string().catch(''), files: listOf(fileSchema), blocks: listOf(pieceSchema) };

const attachmentSchema = z.object({
  ...body,
  is_share: z.boolean().optional(),
  is_msg_unfurl: z.boolean().optional(),
  from_url: z.string().optional(),
  message_blocks: listOf(z.object({ message: z.object({ blocks: body.blocks }) })),
});

export const contentSchema = z.object({ ...body, attachments: listOf(attachmentSchema) });

/** All that a message brings. */
export interface Content {
  /** The sender's words, then what they forwarded, then each table as tab-separated lines. */
  text: string;
  /** The same with its asterisks and the like, which a notice needs. */
  verbatim: string;
  /** The sender's own words, without any cells. */
  words: string;
  tables: string[][][];
  files: SlackFile[];
}

function textIn({ type, text, url, value, elements, fields = [] }: Piece): string {
  if (type === 'actions') return '';
  if (elements) return elements.map(textIn).join(type === 'rich_text' || type === 'rich_text_list' ? '\n' : '');
  if (typeof text === 'string') return text;
  const inner = [...(text ? [text] : []), ...fields];
  return inner.length > 0 ? inner.map(textIn).join('\n') : (url ?? (type === 'raw_number' ? String(value) : ''));
}

const lines = (texts: readonly string[]): string => texts.filter(Boolean).join('\n');

/** Cells that were pasted as plain text or in a code block. The lines above them may be their title. */
function tabSeparated(text: string): string[][][] {
  const rows = unescaped(text).replaceAll('```', '').split('\n');
  return text.includes('\t') ? [rows.map((row) => row.split('\t'))] : [];
}

/** Slack puts a forwarded message and pasted cells in attachments, and leaves them out of the text. */
export function contentOf(message: z.output<typeof contentSchema>): Content {
  const attached = message.attachments
    // The preview of a web page is nobody's question.
    .filter(({ is_share, is_msg_unfurl, from_url }) => is_share || is_msg_unfurl || !from_url)
    .map((one) => ({
      ...one,
      blocks: [...one.blocks, ...one.message_blocks.flatMap((inner) => inner.message.blocks)],
    }));
  const bodies = [message, ...attached];
  const texts = bodies.map(({ text, blocks }) => text || lines(blocks.map(textIn)));
  const tables = bodies
    .flatMap(({ blocks }) => blocks)
    .flatMap(({ rows }) =>
      rows ? [rows.map((row) => row.map((cell) => textIn(cell).replace(/\s+/g, ' ').trim()))] : [],
    );
  const cells = tables.flat().map((row) => row.join('\t'));
  return {
    text: lines([...texts.map(questionText), ...cells]),
    verbatim: lines([...texts.map(unescaped), ...cells]),
    words: questionText(message.text.replace(/^.*\t.*$/gm, '')),
    tables: [...tables, ...texts.flatMap(tabSeparated)],
    files: bodies.flatMap(({ files }) => files),
  };
}
