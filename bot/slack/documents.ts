import { isTitledAsNotice, looksLikeNotice } from '../../knowledge/update/notice.js';
import { MAX_NOTICE_BYTES } from '../../knowledge/update/notice-text.js';
import type { DocumentAnswer } from '../desk/document.js';
import { limitsFor } from '../desk/workers/limits.js';
import { inWorker, JobRefusal } from '../desk/workers/pool.js';
import { isAnswersSheet } from '../sheet/answers/columns.js';
import { isPriceSheet } from '../sheet/prices/columns.js';
import { arePastedSites } from '../sheet/sites/recognise.js';
import { MAX_TABLE_BYTES, type Table, tableOfCells } from '../sheet/table/table.js';
import { WORDING } from '../word/wording.js';
import { described, download, type SlackFile } from './files.js';
import type { Content } from './incoming.js';
import { formButton, notice, outcomeScreen, type Screen } from './screen.js';
import { isAdmin, type Services } from './services.js';

/** Notices and price sheets are Japanese, and so is what is said of them. */
const { slack: JA } = WORDING.ja;

const isMedia = ({ mimetype }: SlackFile): boolean => /^(?:image|video|audio)\//.test(mimetype ?? '');
const isPdf = ({ mimetype }: SlackFile): boolean => mimetype === 'application/pdf';
const isNamedAsSheet = ({ name }: SlackFile): boolean => /\.(?:csv|tsv|xls[xmb]?|ods)$/i.test(name ?? '');

const tabSeparated = ({ rows }: Table): string =>
  rows
    .map(({ cells }) =>
      cells.map((cell) => (/["\n\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t'),
    )
    .join('\n');

export interface Sender {
  user: string;
  /** Whether the message is a question by itself, without its files. */
  asks: boolean;
}

function screenOf(
  answer: DocumentAnswer | undefined,
  sent: { file: string } | { cells: string[][][] },
  name?: string | null,
): Screen | undefined {
  if (answer?.kind === 'change') return outcomeScreen(answer.outcome);
  if (answer?.kind !== 'sheet') return answer && notice('ja', JA.adminsOnly);
  const { reply, file, supplier } = answer;
  const tools = file ? [formButton('statement', reply.lang, { subject: { usages: { ...sent, supplier } } })] : [];
  const { workbook } = WORDING[reply.lang].slack.file;
  return { reply, tools, file: file && { name: workbook(name?.replace(/\.[^.]*$/, '') || 'nebiki'), bytes: file } };
}

async function changeScreen(text: string, { user }: Sender, services: Services): Promise<Screen> {
  return isAdmin(services, user)
    ? outcomeScreen(await inWorker(services.desk, 'previewText', text))
    : notice('ja', JA.adminsOnly);
}

/** Only the top rows are looked at here, so that a pasted slip is answered without waiting for a worker. */
async function pastedScreen(content: Content, sender: Sender, services: Services): Promise<Screen | undefined> {
  const { verbatim, words } = content;
  const { situation } = services.desk;
  const tables = content.tables.map(tableOfCells);
  const change = tables.find((table) => isAnswersSheet([table]) || isPriceSheet([table]));
  if (change) return changeScreen(tabSeparated(change), sender, services);
  if (looksLikeNotice(verbatim) && (!sender.asks || isTitledAsNotice(verbatim)))
    return changeScreen(verbatim, sender, services);
  const sites = tables.filter((table) => arePastedSites(table, situation));
  const cells = content.tables.filter((_, at) => sites.some((table) => table === tables[at]));
  return sites.length > 0
    ? screenOf(await inWorker(services.desk, 'answerSites', { tables: sites, words }), { cells })
    : undefined;
}

async function fileScreen(
  file: SlackFile,
  words: string,
  sender: Sender,
  services: Services,
): Promise<Screen | undefined> {
  const bytes = await download(file, isPdf(file) ? MAX_NOTICE_BYTES : MAX_TABLE_BYTES, services);
  const document = {
    bytes,
    words,
    isNamedAsSheet: isNamedAsSheet(file),
    isAdmin: isAdmin(services, sender.user),
    asks: sender.asks,
  };
  return screenOf(
    await inWorker(services.desk, 'answerDocument', document, { limits: limitsFor(bytes) }),
    { file: file.id },
    file.name,
  );
}

async function anyScreen(content: Content, sender: Sender, services: Services): Promise<Screen | undefined> {
  const pasted = await pastedScreen(content, sender, services);
  if (pasted) return pasted;
  const files = await Promise.all(content.files.map((file) => described(file, services.client)));
  // A clerk's PDF is a customer's bill, and is never fetched.
  const [file, another] = files.filter((one) => !isMedia(one) && (!isPdf(one) || isAdmin(services, sender.user)));
  if (another) return sender.asks && !files.some(isNamedAsSheet) ? undefined : notice('ja', JA.file.oneAtATime);
  return file && fileScreen(file, content.words, sender, services);
}

/** Undefined when the message brings no sheet and no notice. Throws FileFailure. */
export function documentScreen(content: Content, sender: Sender, services: Services): Promise<Screen | undefined> {
  return anyScreen(content, sender, services).catch((err: unknown) => {
    if (!(err instanceof JobRefusal)) throw err;
    services.log.warn({ cause: err.detail.en }, 'a file was refused');
    // A question beside some other file still gets its answer.
    const isBesideQuestion = sender.asks && content.files.length > 0 && !content.files.some(isNamedAsSheet);
    return isBesideQuestion ? undefined : notice('ja', err.detail.ja);
  });
}
