import type { webApi } from '@slack/bolt';
import type { Response } from 'undici';
import * as z from 'zod';
import { WORDING } from '../word/wording.js';
import { causeOf, refusalIn } from './connection.js';
import { type Place, post } from './deliver.js';
import { notice, type OutgoingFile, type Screen } from './screen.js';
import type { Services } from './services.js';

export const fileSchema = z.object({
  id: z.string().default(''),
  name: z.string().nullish(),
  mimetype: z.string().nullish(),
  size: z.number().nullish(),
  url_private_download: z.string().nullish(),
  url_private: z.string().nullish(),
  file_access: z.string().nullish(),
});

export type SlackFile = z.output<typeof fileSchema>;

export type FileFault = 'no-scope' | 'no-address' | 'foreign-host' | 'too-large' | 'failed';

/** The detail is the scope, the host, the most megabytes or the network's own words. */
export class FileFailure extends Error {
  constructor(
    readonly fault: FileFault,
    readonly detail = '',
  ) {
    super(`${fault} ${detail}`.trim());
  }
}

function failure(error: unknown, scope: string): FileFailure {
  if (error instanceof FileFailure) return error;
  return refusalIn(error) === 'missing_scope'
    ? new FileFailure('no-scope', scope)
    : new FileFailure('failed', causeOf(error));
}

function failToRead(error: unknown): never {
  throw failure(error, 'files:read');
}

const tooLarge = (mostBytes: number): FileFailure => new FileFailure('too-large', String(Math.round(mostBytes / 1e6)));

/** In Slack Connect, a message holds only a stub, with no name, type or address. */
export async function described(file: SlackFile, client: webApi.WebClient): Promise<SlackFile> {
  if (file.file_access !== 'check_file_info') return file;
  return fileSchema.parse((await client.files.info({ file: file.id }).catch(failToRead)).file);
}

const NEEDS_TOKEN = /^https:\/\/files(?:-origin)?\.slack(?:-gov)?\.com$/;
/** Its addresses are signed, and it serves what users wrote, so it gets no token. */
const SIGNED = /^https:\/\/(?:[\w-]+\.)*slack-files(?:-gov)?\.com$/;
/** Where Slack sends a request that it does not accept, to sign in. */
const WORKSPACE = /^https:\/\/(?:[\w-]+\.)*slack(?:-gov)?\.com$/;
const MOST_REDIRECTS = 5;

type Access = Pick<Services, 'settings' | 'fetch'>;

function headersFor({ origin, host }: URL, { botToken, apiUrl }: Access['settings']): Record<string, string> {
  if (NEEDS_TOKEN.test(origin) || (apiUrl && origin === new URL(apiUrl).origin)) {
    return { authorization: `Bearer ${botToken}` };
  }
  if (SIGNED.test(origin)) return {};
  throw WORKSPACE.test(origin) ? new FileFailure('no-scope', 'files:read') : new FileFailure('foreign-host', host);
}

async function cappedBody({ body }: Response, mostBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > mostBytes) throw tooLarge(mostBytes);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  // Slack also answers a failed sign-in with a web page and a 200.
  if (/^\s*<(?:!doctype|html)/i.test(bytes.toString('latin1', 0, 100))) throw new FileFailure('no-scope', 'files:read');
  return bytes;
}

async function follow(first: URL, mostBytes: number, { settings, fetch }: Access): Promise<Buffer> {
  let url = first;
  for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
    const response = await fetch(url, { headers: headersFor(url, settings), redirect: 'manual' });
    if (response.ok) return cappedBody(response, mostBytes);
    await response.body?.cancel();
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
  return follow(new URL(address), mostBytes, access).catch(failToRead);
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

/** Posts the reply and then its file, or else the reason why the file did not come. */
export async function postWithFile(screen: Screen, place: Place, services: Services): ReturnType<typeof post> {
  const { client, log } = services;
  const sent = await post(client, place, screen);
  if (!screen.file) return sent;
  const where = { ...place, channel: sent.channel };
  await upload(screen.file, where, services).catch((err: FileFailure) => {
    log.warn({ err }, 'a file could not be sent');
    const { lang } = screen.reply;
    const { notSent, fault } = WORDING[lang].slack.file;
    return post(client, where, notice(lang, notSent(fault[err.fault](err.detail))));
  });
  return sent;
}
