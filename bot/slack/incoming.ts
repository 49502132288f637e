import * as z from 'zod';
import { described, fileSchema, type SlackFile } from './files.js';
import { lines, type MarkupReader, type Piece, pieceSchema, tablesIn, textIn } from './incoming-blocks.js';
import { questionText, verbatimText } from './incoming-text.js';
import type { Services } from './services.js';

/** What is of a shape that we do not know counts as empty, so that the rest of the message is still read. */
const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z
    .array(item.optional().catch(undefined))
    .transform((items) => items.filter((one) => one !== undefined))
    .catch([]);

const words = z.union([z.string(), z.number().transform(String)]).catch('');
const body = { text: words, files: listOf(fileSchema), blocks: listOf(pieceSchema) };

const attachmentSchema = z.object({
  ...body,
  pretext: words,
  title: words,
  fields: listOf(z.object({ title: words, value: words })),
  is_share: z.boolean().optional(),
  is_msg_unfurl: z.boolean().optional(),
  is_app_unfurl: z.boolean().optional(),
  from_url: z.string().optional(),
  message_blocks: listOf(z.object({ message: z.object({ blocks: body.blocks }) })),
});

export const contentSchema = z.object({ ...body, attachments: listOf(attachmentSchema) });

type Message = z.output<typeof contentSchema>;
type Attachment = z.output<typeof attachmentSchema>;

/** All that a message brings. */
export interface Content {
  /** The sender's words, then what is attached or forwarded, then e-mails, then each table as tab-separated lines. */
  text: string;
  /** The same with its asterisks and the like, which a notice needs. */
  verbatim: string;
  /** The sender's own words, without any cells. */
  words: string;
  tables: string[][][];
  /** Without the e-mails, which are in the text. */
  files: SlackFile[];
}

const squeezed = (text: string): string => text.replace(/\s+/g, '');

/**
 * Beside rich text, `text` is a copy in which a tilde may be a strike or a range. Beside an app's blocks it is the
 * notification, and is read too unless the blocks repeat it.
 */
function bodyText({ text, blocks }: { text: string; blocks: readonly Piece[] }, read: MarkupReader): string {
  const shown = lines(blocks.map((block) => textIn(block, read))).trim();
  const notified = read(text);
  const isCopy = blocks.some(({ type }) => type === 'rich_text') || squeezed(shown).includes(squeezed(notified));
  return isCopy ? shown : lines([notified, shown]);
}

function attachmentText(attachment: Attachment, read: MarkupReader): string {
  const fields = attachment.fields.map(({ title, value }) => [title, value].map(read).filter(Boolean).join(': '));
  return lines([read(attachment.pretext), read(attachment.title), bodyText(attachment, read), ...fields]);
}

/** The preview of a web page is nobody's question. A ticket that its own app unfurled may be. */
function attachmentsOf({ attachments }: Message): Attachment[] {
  return attachments
    .filter((one) => one.is_share || one.is_msg_unfurl || one.is_app_unfurl || !one.from_url)
    .map((one) => ({
      ...one,
      blocks: [...one.blocks, ...one.message_blocks.flatMap((inner) => inner.message.blocks)],
    }));
}

const isEmail = ({ mode }: SlackFile): boolean => mode === 'email';

/** Cells that were pasted as plain text or in a code block. The lines above them may be their title. */
function tabSeparated(text: string): string[][][] {
  const rows = text.replaceAll('```', '').split('\n');
  return text.includes('\t') ? [rows.map((row) => row.split('\t'))] : [];
}

const filesOf = (message: Message): SlackFile[] => [message, ...attachmentsOf(message)].flatMap(({ files }) => files);

/** Slack puts a forwarded message and pasted cells in attachments, and leaves them out of the text. */
export function contentOf(message: Message, files = filesOf(message)): Content {
  const attached = attachmentsOf(message);
  const textsBy = (read: MarkupReader): string[] => [
    bodyText(message, read),
    ...attached.map((one) => attachmentText(one, read)),
  ];
  const [texts, verbatims] = [textsBy(questionText), textsBy(verbatimText)];
  const emails = files.filter(isEmail).flatMap(({ subject, plain_text }) => [subject ?? '', plain_text ?? '']);
  const tables = [message, ...attached].flatMap(({ blocks }) => tablesIn(blocks, verbatimText));
  const cells = tables.flat().map((row) => row.join('\t'));
  return {
    text: lines([...texts, ...emails, ...cells]),
    verbatim: lines([...verbatims, ...emails, ...cells]),
    words: questionText((verbatims[0] ?? '').replace(/^.*\t.*$/gm, '')),
    tables: [...tables, ...verbatims.flatMap(tabSeparated)],
    files: files.filter((file) => !isEmail(file) || typeof file.plain_text !== 'string'),
  };
}

/** The content with the e-mails whose text Slack left out of the event. An emergency does not wait for them. */
export async function wholeContentOf(message: Message, { client, desk }: Services): Promise<Content> {
  const content = contentOf(message);
  if (content.files.length === 0 || desk.understand(content.text).kind === 'emergency') return content;
  // One that cannot be described stays among the files, whose reader says why.
  const files = filesOf(message).map((file) => described(file, client).catch(() => file));
  return contentOf(message, await Promise.all(files));
}
