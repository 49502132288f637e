import type { webApi } from '@slack/bolt';
import type { Response } from 'undici';
import * as z from 'zod';
import { causeOf, refusalIn } from './connection.js';
import type { Place } from './deliver.js';
import type { OutgoingFile } from './screen.js';
import type { Services } from './services.js';

export const fileSchema = z.object({
  id: z.string().default(''),
  name: z.string().nullish(),
  mimetype: z.string().nullish(),
  size: z.number().nullish(),
  url_private_download: z.string().nullish(),
  url_private: z.string().nullish(),
  file_access: z.string().nullish(),
  /** An e-mail that was sent into Slack has the mode `email`, and the next two. */
  mode: z.string().nullish(),
  subject: z.string().nullish(),
  plain_text: z.string().nullish(),
});

export type SlackFile = z.output<typeof fileSchema>;

export type FileFault =
  'no-scope' | 'not-a-member' | 'deleted' | 'no-address' | 'foreign-host' | 'too-large' | 'failed';

/** The detail is the scope, the host, the most megabytes or the network's own words. */
export class FileFailure extends Error {
  constructor(
    readonly fault: FileFault,
    readonly detail = '',
  ) {
    super(`${fault} ${detail}`.trim());
  }
}

/** Slack turned the download away, and gave no reason. */
class TurnedAway extends Error {}

const FAULT_OF: Record<string, FileFault> = {
  file_not_found: 'not-a-member',
  not_visible: 'not-a-member',
  access_denied: 'not-a-member',
  file_deleted: 'deleted',
};

function failure(error: unknown, scope: string): FileFailure {
  if (error instanceof FileFailure) return error;
  return refusalIn(error) === 'missing_scope'
    ? new FileFailure('no-scope', scope)
    : new FileFailure('failed', causeOf(error));
}

function failToRead(error: unknown): never {
  const fault = FAULT_OF[refusalIn(error) ?? ''];
  throw fault ? new FileFailure(fault) : failure(error, 'files:read');
}

const tooLarge = (mostBytes: number): FileFailure => new FileFailure('too-large', String(Math.round(mostBytes / 1e6)));

/** In Slack Connect, a message holds only a stub, with no name, type or address. An e-mail may lack its text. */
export async function described(file: SlackFile, client: webApi.WebClient): Promise<SlackFile> {
  const lacksText = file.mode === 'email' && typeof file.plain_text !== 'string';
  if (file.file_access !== 'check_file_info' && !lacksText) return file;
  return fileSchema.parse((await client.files.info({ file: file.id }).catch(failToRead)).file);
}

const NEEDS_TOKEN = /^https:\/\/files(?:-origin)?\.slack(?:-gov)?\.com$/;
/** Its addresses are signed, and it serves what users wrote, so it gets no token. */
const SIGNED = /^https:\/\/(?:[\w-]+\.)*slack-files(?:-gov)?\.com$/;
/** Where Slack sends a request that it does not accept, to sign in. */
const WORKSPACE = /^https:\/\/(?:[\w-]+\.)*slack(?:-gov)?\.com$/;
const MOST_REDIRECTS = 5;

type Access = Pick<Services, 'settings' | 'client' | 'fetch'>;

function headersFor({ origin, host }: URL, { botToken, apiUrl }: Access['settings']): Record<string, string> {
  if (NEEDS_TOKEN.test(origin) || (apiUrl && origin === new URL(apiUrl).origin)) {
    return { authorization: `Bearer ${botToken}` };
  }
  if (SIGNED.test(origin)) return {};
  throw WORKSPACE.test(origin) ? new TurnedAway() : new FileFailure('foreign-host', host);
}

async function cappedBody({ body }: Response, mostBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > mostBytes) throw tooLarge(mostBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Slack also answers a failed sign-in with a web page and a 200. A file that is HTML itself has the promised size. */
const isSignInPage = (bytes: Buffer, { size }: SlackFile): boolean =>
  bytes.length !== size && /^\s*<(?:!doctype|html)/i.test(bytes.toString('latin1', 0, 100));

async function follow(first: URL, mostBytes: number, { settings, fetch }: Access): Promise<Buffer> {
  let url = first;
  for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
    const response = await fetch(url, { headers: headersFor(url, settings), redirect: 'manual' });
    if (response.ok) return cappedBody(response, mostBytes);
    await response.body?.cancel();
    if (response.status === 401 || response.status === 403) throw new TurnedAway();
    const location = response.headers.get('location');
    if (!location) throw new FileFailure('failed', `${url.host}: HTTP ${response.status}`);
    url = new URL(location, url);
  }
  throw new FileFailure('failed', `${url.host}: too many redirects`);
}

/** Throws FileFailure. Each hop is judged by itself, so the token goes only to the hosts that need it. */
export async function download(file: SlackFile, mostBytes: number, access: Access): Promise<Buffer> {
  const address = file.url_private_download ?? file.url_private ?? '';
  if ((file.size ?? 0) > mostBytes) throw tooLarge(mostBytes);
  if (!URL.canParse(address)) throw new FileFailure('no-address');
  try {
    const bytes = await follow(new URL(address), mostBytes, access);
    if (!isSignInPage(bytes, file)) return bytes;
  } catch (error) {
    if (!(error instanceof TurnedAway)) failToRead(error);
  }
  // The Web API does give a reason. If the scope is there, the file is in a conversation that the bot is not in.
  await access.client.files.info({ file: file.id }).catch(failToRead);
  throw new FileFailure('not-a-member');
}

/** Throws FileFailure. These are the steps of the SDK's `uploadV2`, whose form body only Node's own fetch can send. */
export async function upload(
  { name, bytes }: OutgoingFile,
  { channel, thread }: Place,
  { client, fetch }: Pick<Services, 'client' | 'fetch'>,
): Promise<void> {
  try {
    const slot = await client.files.getUploadURLExternal({ filename: name, length: bytes.length });
    const headers = { 'content-type': 'application/octet-stream' };
    const response = await fetch(slot.upload_url ?? '', { method: 'POST', headers, body: bytes });
    await response.body?.cancel();
    if (!response.ok) throw new FileFailure('failed', `HTTP ${response.status}`);
    const where = thread ? { channel_id: channel, thread_ts: thread } : { channel_id: channel };
    await client.files.completeUploadExternal({ files: [{ id: slot.file_id ?? '', title: name }], ...where });
  } catch (error) {
    throw failure(error, 'files:write');
  }
}
