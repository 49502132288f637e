import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';
import { messageSchema, viewSchema } from './block-limits.js';

export const BOT_TOKEN = 'xoxb-stand-in-bot-token';
export const APP_TOKEN = 'xapp-stand-in-app-token';
export const SIGNING_SECRET = 'stand-in-signing-secret';

export const SCOPES = ['commands', 'chat:write', 'app_mentions:read', 'im:history', 'files:read', 'files:write'];

/** Slack's JSON, which tests reach into freely. */
export type Json = ReturnType<typeof JSON.parse>;

export interface Call {
  /** A Web API method, `respond`, `upload`, or a file's path. */
  method: string;
  body: Json;
  token?: string;
}

/** What the next call of a method gets in place of the usual. */
export interface Fault {
  status?: number;
  headers?: Record<string, string>;
  error?: string;
  /** The connection is cut, with no answer. */
  drops?: boolean;
  /** The call is taken, but not answered until this settles. */
  until?: Promise<unknown>;
}

export function signedHeaders(body: string, type: string, secret = SIGNING_SECRET, ageSeconds = 0) {
  const timestamp = String(Math.floor(Date.now() / 1000) - ageSeconds);
  const signature = createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex');
  return { 'content-type': type, 'x-slack-request-timestamp': timestamp, 'x-slack-signature': `v0=${signature}` };
}

export async function eventually<Found>(find: () => Found | undefined | false | Promise<Found | undefined | false>) {
  for (const deadline = performance.now() + 20_000; performance.now() < deadline; ) {
    const found = await find();
    if (found) return found;
    await sleep(1);
  }
  throw new Error(`Never came true: ${find}`);
}

const SCOPE_OF: Record<string, string> = {
  'chat.postMessage': 'chat:write',
  'files.info': 'files:read',
  'files.getUploadURLExternal': 'files:write',
  'files.completeUploadExternal': 'files:write',
};

function bodyOf(method: string, raw: Buffer): Json {
  if (method === 'upload') return { bytes: raw };
  if (method === 'respond') return JSON.parse(String(raw));
  const fields = [...new URLSearchParams(String(raw))].map(([key, value]) => [
    key,
    /^(blocks|view|message|files)$/.test(key) ? JSON.parse(value) : value,
  ]);
  const body = Object.fromEntries(fields);
  return body.message ? { text: 'none is needed', ...body.message } : body;
}

const hasNewerBlocks = ({ blocks }: Json) =>
  blocks?.some(({ type }: Json) => type === 'table' || type === 'data_visualization');

/** A Slack on loopback: the Web API, response URLs, files and Socket Mode. */
export class StandInSlack {
  /** Every call, and those that were accepted. */
  readonly attempts: Call[] = [];
  readonly calls: Call[] = [];
  /** Messages that broke a Block Kit limit. */
  readonly violations: string[] = [];
  readonly files = new Map<string, { body: Uint8Array; type: string }>();
  readonly sockets: WebSocket[] = [];
  readonly #faults = new Map<string, Fault[]>();
  readonly #acks = new Map<string, Json>();
  readonly #server = createServer((request, response) => this.#handle(request, response));
  #envelopes = 0;
  #responseUrls = 0;
  /** How often each response URL was used. Slack takes five. */
  readonly uses = new Map<string, number>();
  /** How it refuses a table or a chart, if it does. */
  refusesNewerBlocks?: Fault;
  /** The error for a post in a thread, where threads are forbidden. */
  refusesThreads?: string;
  scopes = SCOPES;
  /** What files.info tells of a file, beside its address. */
  fileInfo: Json = {};
  origin = '';

  static async start() {
    const slack = new StandInSlack();
    await once(slack.#server.listen(0, '127.0.0.1'), 'listening');
    slack.origin = `http://127.0.0.1:${(slack.#server.address() as AddressInfo).port}`;
    new WebSocketServer({ server: slack.#server }).on('connection', (socket) => {
      slack.sockets.push(socket);
      socket.on('message', (data) => {
        const { envelope_id, payload } = JSON.parse(String(data));
        slack.#acks.set(envelope_id, payload ?? {});
      });
      socket.send(JSON.stringify({ type: 'hello', num_connections: slack.sockets.length }));
    });
    return slack;
  }

  get apiUrl() {
    return `${this.origin}/api/`;
  }

  newResponseUrl() {
    return `${this.origin}/respond?${this.#responseUrls++}`;
  }

  stop() {
    for (const socket of this.sockets) socket.terminate();
    this.#server.close();
    this.#server.closeAllConnections();
  }

  fail(method: string, ...faults: Fault[]) {
    this.#faults.set(method, faults);
  }

  /** Records a message or view that is past a limit, and says whether it is within them all. */
  accepts(body: Json) {
    const result = body.view ? viewSchema.safeParse(body.view) : body.blocks && messageSchema.safeParse(body);
    if (result?.error) this.violations.push(result.error.message);
    return !result?.error;
  }

  /** Sends an envelope over the newest socket, and gives the acknowledgement. */
  async push(type: string, payload: Json, retry = 0) {
    const id = `envelope-${this.#envelopes++}`;
    this.sockets.at(-1)?.send(JSON.stringify({ envelope_id: id, type, payload, retry_attempt: retry }));
    return eventually(() => this.#acks.get(id));
  }

  #resultOf({ method, body, token }: Call) {
    const isApp = method === 'apps.connections.open';
    const needsToken = method !== 'respond' && method !== 'upload';
    if (needsToken && token !== (isApp ? APP_TOKEN : BOT_TOKEN)) return { ok: false, error: 'invalid_auth' };
    const scope = SCOPE_OF[method];
    if (scope && !this.scopes.includes(scope)) return { ok: false, error: 'missing_scope', needed: scope };
    if (method === 'chat.postMessage' && body.thread_ts && this.refusesThreads)
      return { ok: false, error: this.refusesThreads };
    if (/^[UW]/.test(body.channel_id ?? '')) return { ok: false, error: 'invalid_arguments' };
    if (method === 'files.getUploadURLExternal')
      return { ok: true, file_id: 'FUP', upload_url: `${this.origin}/upload` };
    if (!this.accepts(body)) return { ok: false, error: 'invalid_blocks' };
    if (isApp) return { ok: true, url: this.origin.replace('http', 'ws') };
    if (method === 'files.info') {
      return {
        ok: true,
        file: { id: body.file, url_private_download: `${this.origin}/files/${body.file}`, ...this.fileInfo },
      };
    }
    if (method === 'auth.test')
      return { ok: true, user: 'nebiki', team: 'Desk', user_id: 'UBOT', bot_id: 'BBOT', team_id: 'T1' };
    // A message to a user lands in a direct message, which has an id of its own.
    return { ok: true, channel: body.channel?.replace(/^[UW]/, 'D'), ts: `bot.${this.calls.length}` };
  }

  async #handle(request: IncomingMessage, response: ServerResponse) {
    const { url = '' } = request;
    const method = url.replace(/^\/(api\/)?|\?.*/g, '');
    const body = bodyOf(method, await buffer(request));
    const call = { method, body, token: request.headers.authorization?.replace('Bearer ', '') };
    this.attempts.push(call);

    const uses = (this.uses.get(url) ?? 0) + 1;
    if (method === 'respond') this.uses.set(url, uses);
    if (uses > 5) {
      this.violations.push(`${url} was used ${uses} times`);
      return response.writeHead(404).end('used_url');
    }
    const fault = this.#faults.get(method)?.shift() ?? (hasNewerBlocks(body) ? this.refusesNewerBlocks : undefined);
    await fault?.until;
    if (fault?.drops) return request.socket.destroy();
    if (fault?.status) return response.writeHead(fault.status, fault.headers).end();
    const file = this.files.get(method);
    if (file && !this.scopes.includes('files:read')) return response.end('<!DOCTYPE html><title>Sign in</title>');
    if (file) return response.writeHead(200, { 'content-type': file.type }).end(file.body);

    const result = fault?.error ? { ok: false, error: fault.error } : this.#resultOf(call);
    if (result.ok) this.calls.push(call);
    return response
      .writeHead(method === 'respond' && !result.ok ? 400 : 200, { 'x-oauth-scopes': this.scopes.join() })
      .end(JSON.stringify(result));
  }
}
