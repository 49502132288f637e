import { looksLikeNotice, readNotice } from '../../knowledge/update/notice.js';
import { MAX_NOTICE_BYTES, noticeText } from '../../knowledge/update/notice-text.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import { answerSheet, refusalOf, SLACK_SHEET } from '../desk/sheet.js';
import { previewUpload } from '../desk/upload.js';
import { isPriceSheet } from '../sheet/prices/columns.js';
import { arePastedSites, isSitesSheet } from '../sheet/sites/recognise.js';
import { readTables } from '../sheet/table/read.js';
import { MAX_TABLE_BYTES, type Table, TableError, tableOfCells } from '../sheet/table/table.js';
import { readField } from '../understand/field.js';
import { note } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { described, download, type SlackFile } from './files.js';
import type { Content } from './incoming.js';
import { notice, outcomeScreen, type Screen } from './screen.js';
import { isAdmin, type Services } from './services.js';

/** Notices and price sheets are Japanese, and so is what is said of them. */
const { slack: JA } = WORDING.ja;

const isMedia = ({ mimetype }: SlackFile): boolean => /^(?:image|video|audio)\//.test(mimetype ?? '');
const isPdf = ({ mimetype }: SlackFile): boolean => mimetype === 'application/pdf';
const isNamedAsSheet = ({ name }: SlackFile): boolean => /\.(?:csv|tsv|xls[xm]?)$/i.test(name ?? '');

/** A slip may print all the words of a notice, but not its title. A notice with a fault is still a notice. */
function isTitledAsNotice(text: string): boolean {
  try {
    readNotice(text);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return error.reason.code !== 'not-a-notice';
    throw error;
  }
}

const tabSeparated = ({ rows }: Table): string =>
  rows
    .map(({ cells }) => cells.map((cell) => (cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t'))
    .join('\n');

export interface Sender {
  user: string;
  /** Whether the message is a question by itself, without its files. */
  asks: boolean;
}

async function changeScreen(upload: Uint8Array | string, { user }: Sender, services: Services): Promise<Screen> {
  return isAdmin(services, user)
    ? outcomeScreen(await previewUpload(services.desk, upload, 'ja'))
    : notice('ja', JA.adminsOnly);
}

/** The words beside a sheet may name its supplier. Any other value in them is said to have played no part. */
async function sitesScreen(
  tables: readonly Table[],
  words: string,
  { desk }: Services,
  name?: string | null,
): Promise<Screen> {
  const { situation } = desk;
  const { supplier = situation.supplier, energy } = readField(words, situation);
  const { reply, file } = await answerSheet(tables, { ...situation, supplier }, SLACK_SHEET);
  const { wordsUnused, workbook } = WORDING[reply.lang].slack.file;
  reply.parts.push(...note(file && (energy || /[\d０-９]/.test(words)) && wordsUnused));
  return { reply, tools: [], file: file && { name: workbook(name?.replace(/\.[^.]*$/, '') || 'nebiki'), bytes: file } };
}

async function pastedScreen(content: Content, sender: Sender, services: Services): Promise<Screen | undefined> {
  const { verbatim, words } = content;
  const { situation } = services.desk;
  const tables = content.tables.map(tableOfCells);
  const prices = tables.find((table) => isPriceSheet([table]));
  if (prices) return changeScreen(tabSeparated(prices), sender, services);
  if (looksLikeNotice(verbatim) && (!sender.asks || isTitledAsNotice(verbatim)))
    return changeScreen(verbatim, sender, services);
  const sites = tables.filter((table) => arePastedSites(table, situation));
  return sites.length > 0 ? sitesScreen(sites, words, services) : undefined;
}

/** None for a file that was never meant as a table. Throws TableError for one that was. */
function tablesIn(file: SlackFile, bytes: Uint8Array): Promise<Table[]> {
  return readTables(bytes, SLACK_SHEET.mostRows).catch((error: unknown) => {
    const isOtherKind =
      error instanceof TableError && ['not-a-table', 'empty', 'open-quote'].includes(error.fault.code);
    if (isOtherKind && !isNamedAsSheet(file)) return [];
    throw error;
  });
}

async function fileScreen(
  file: SlackFile,
  words: string,
  sender: Sender,
  services: Services,
): Promise<Screen | undefined> {
  const bytes = await download(file, isPdf(file) ? MAX_NOTICE_BYTES : MAX_TABLE_BYTES, services);
  const tables = await tablesIn(file, bytes);
  if (isPriceSheet(tables)) return changeScreen(bytes, sender, services);
  // A notice saved as text can pass for a table, so its title is looked for first.
  const text = isNamedAsSheet(file) ? '' : await noticeText(bytes).catch(() => '');
  if (isTitledAsNotice(text)) return changeScreen(text, sender, services);
  if (isSitesSheet(tables, services.desk.situation)) return sitesScreen(tables, words, services, file.name);
  if (sender.asks) return undefined;
  // With no question beside it, the file was the point, and its sender is told what is wrong with it.
  if (isNamedAsSheet(file)) return sitesScreen(tables, words, services, file.name);
  return isAdmin(services, sender.user) ? changeScreen(bytes, sender, services) : undefined;
}

/** Undefined when the message brings no sheet and no notice. Throws FileFailure. */
export async function documentScreen(
  content: Content,
  sender: Sender,
  services: Services,
): Promise<Screen | undefined> {
  const pasted = await pastedScreen(content, sender, services);
  if (pasted) return pasted;
  const files = await Promise.all(content.files.map((file) => described(file, services.client)));
  // A clerk's PDF is a customer's bill, and is never fetched.
  const [file, another] = files.filter((one) => !isMedia(one) && (!isPdf(one) || isAdmin(services, sender.user)));
  if (another) return sender.asks && !files.some(isNamedAsSheet) ? undefined : notice('ja', JA.file.oneAtATime);
  try {
    return file && (await fileScreen(file, content.words, sender, services));
  } catch (error) {
    return { reply: refusalOf(error, 'ja').reply, tools: [] };
  }
}
