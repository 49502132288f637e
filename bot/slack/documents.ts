import { looksLikeNotice, readNotice } from '../../knowledge/update/notice.js';
import { MAX_NOTICE_BYTES, noticeText } from '../../knowledge/update/notice-text.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import { answerSheet, refusalOf, SLACK_SHEET } from '../desk/sheet.js';
import { orRefusal, preview, proposalFromNotice } from '../desk/upkeep.js';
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

async function changeScreen(source: Uint8Array | string, user: string, services: Services): Promise<Screen> {
  const { desk } = services;
  if (!isAdmin(services, user)) return notice('ja', JA.adminsOnly);
  return outcomeScreen(
    await orRefusal('ja', async () =>
      preview(desk, proposalFromNotice(desk, typeof source === 'string' ? source : await noticeText(source)), 'ja'),
    ),
  );
}

/** The words beside a sheet may name its supplier. Any other value in them is said to have played no part. */
async function sitesScreen(tables: readonly Table[], words: string, name: string, { desk }: Services): Promise<Screen> {
  const { situation } = desk;
  const { supplier = situation.supplier, energy } = readField(words, situation);
  const { reply, file } = await answerSheet(tables, { ...situation, supplier }, SLACK_SHEET);
  const wording = WORDING[reply.lang].slack.file;
  reply.parts.push(...note(file && (energy || /[\d０-９]/.test(words)) && wording.wordsUnused));
  return { reply, tools: [], file: file && { name: wording.workbook(name), bytes: file } };
}

async function pastedScreen(
  content: Content,
  user: string,
  asks: boolean,
  services: Services,
): Promise<Screen | undefined> {
  const { verbatim, words } = content;
  if (looksLikeNotice(verbatim) && (!asks || isTitledAsNotice(verbatim))) return changeScreen(verbatim, user, services);
  const tables = content.tables.map(tableOfCells);
  const sites = tables.filter((table) => arePastedSites(table, services.desk.situation));
  return sites.length > 0 ? sitesScreen(sites, words, 'nebiki', services) : undefined;
}

const isNoTable = (error: unknown): boolean =>
  error instanceof TableError && (error.fault.code === 'not-a-table' || error.fault.code === 'empty');

async function fileScreen(
  file: SlackFile,
  { words }: Content,
  user: string,
  asks: boolean,
  services: Services,
): Promise<Screen | undefined> {
  const bytes = await download(file, isPdf(file) ? MAX_NOTICE_BYTES : MAX_TABLE_BYTES, services);
  const tables = await readTables(bytes, SLACK_SHEET.mostRows).catch((error: unknown) => error as Error);
  const name = file.name?.replace(/\.[^.]*$/, '') || 'nebiki';
  const isSheet = Array.isArray(tables) && isSitesSheet(tables, services.desk.situation);
  // A notice saved as text can pass for a table, so its title is looked for first.
  const text = await noticeText(bytes).catch(() => '');
  if (isTitledAsNotice(text)) return changeScreen(text, user, services);
  if (Array.isArray(tables) && (isSheet || (isNamedAsSheet(file) && !asks)))
    return sitesScreen(tables, words, name, services);
  if (!Array.isArray(tables) && (isNamedAsSheet(file) || !isNoTable(tables)))
    return { reply: refusalOf(tables, 'ja').reply, tools: [] };
  return isAdmin(services, user) && !asks ? changeScreen(bytes, user, services) : undefined;
}

/** Undefined when the message brings no sheet and no notice. `asks`: its words are a question by themselves. */
export async function documentScreen(
  content: Content,
  user: string,
  asks: boolean,
  services: Services,
): Promise<Screen | undefined> {
  const pasted = await pastedScreen(content, user, asks, services);
  if (pasted) return pasted;
  const files = await Promise.all(content.files.map((file) => described(file, services.client)));
  // A clerk's PDF is a customer's bill, and is never fetched.
  const [file, another] = files.filter((one) => !isMedia(one) && (!isPdf(one) || isAdmin(services, user)));
  if (!another) return file && fileScreen(file, content, user, asks, services);
  return asks && !files.some(isNamedAsSheet) ? undefined : notice('ja', JA.file.oneAtATime);
}
