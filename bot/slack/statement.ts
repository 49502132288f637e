import type { Lang } from '../../knowledge/schema/fields.js';
import { inWorker, JobRefusal } from '../desk/workers/pool.js';
import { MAX_TABLE_BYTES } from '../sheet/table/table.js';
import { STATEMENT_WORDING } from '../word/sheet/statement/wording.js';
import { WORDING } from '../word/wording.js';
import type { Usages } from './action.js';
import type { Place } from './deliver.js';
import { described, download, FileFailure } from './files.js';
import { postWithFile, reach } from './reach.js';
import { notice, type Screen } from './screen.js';
import type { Services } from './services.js';

interface StatementRequest {
  usages: Usages;
  addressee: string;
  lang: Lang;
  user: string;
  place?: Place;
}

/** The bot keeps no customer's file, so it is fetched again. */
async function fetched(id: string, services: Services): Promise<Buffer> {
  const file = await described({ id, file_access: 'check_file_info' }, services.client);
  return download(file, MAX_TABLE_BYTES, services);
}

async function statementScreen({ usages, addressee, lang }: StatementRequest, services: Services): Promise<Screen> {
  const { desk } = services;
  try {
    const given = 'file' in usages ? { ...usages, bytes: await fetched(usages.file, services) } : usages;
    const { reply, file } = await inWorker(desk, 'answerStatement', { ...given, addressee, lang });
    const name = STATEMENT_WORDING[lang].fileName(desk.situation.today);
    return { reply, tools: [], file: file && { name, bytes: file } };
  } catch (error) {
    if (error instanceof JobRefusal) return notice(lang, error.detail[lang]);
    if (!(error instanceof FileFailure)) throw error;
    const { notFetched, fault } = WORDING[lang].slack.file;
    return notice(lang, notFetched(fault[error.fault](error.detail)));
  }
}

export async function sendStatement(request: StatementRequest, services: Services): Promise<void> {
  const { user, place = { channel: user } } = request;
  const screen = await statementScreen(request, services);
  await reach(user, screen, services, () => postWithFile(screen, place, services));
}
