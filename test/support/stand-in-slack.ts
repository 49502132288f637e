import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';
import { messageSchema, viewSchema } from './block-limits.js';

export const BOT_TOKEN = 'xoxb-stand-in-bot-token';
export const APP_TOKEN = 'xapp-stand-in-app-token';
export const SIGNING_SECRET = 'stand-in-signing-secret';

/** Slack's JSON, which tests reach into freely. */
export type Json = ReturnType<typeof JSON.parse>;

export interface Call {
  /** A Web API method, `respond`, or a file's path. */
  method: string;
  body: Json;
  token?: string;
}

/** What the next call of a method gets in place of the usual. */
export interface Fault {
  status?: number;
  headers?: Record<string, string>;
  error?: string;
  /** The call is taken, but not answered until this settles. */
  until?: Promise<unknown>;
}

export function signedHeaders(body: string, type: string, secret = SIGNING_SECRET, ageSeconds = 0) {
  const timestamp = String(Math.floor(Date.now() / 1000) - ageSeconds);
  const signature = createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex');
  return { 'content-type': type, 'x-slack-request-timestamp': timestamp, 'x-slack-signature': `v0=${signature}` };
}

export async function eventually<Found>(find: () => Found | undefined | false | Promise<Found | undefined | false>) {
  for (let tries = 0; tries < 4000; tries++) {
    const found = await find();
    if (found) return found;
    await sleep(5);
  }
  throw new Error(`Never came true: ${find}`);
}

/** A Slack on loopback: the Web API, response URLs, file downloads and Socket Mode. */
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
  takesNewerBlocks = true;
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
      socket.send(JSON.stringify({ type: 'hello' }));
    });
    return slack;
  }

  get apiUrl() {
    return `${this.origin}/api/`;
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
    const isNewer = body.blocks?.some(({ type }: Json) => type === 'table' || type === 'data_visualization');
    return !result?.error && (this.takesNewerBlocks || !isNewer);
  }

  /** Sends an envelope over the newest socket, and gives the acknowledgement. */
  async push(type: string, payload: Json, retry = 0) {
    const id = `envelope-${this.#envelopes++}`;
    this.sockets.at(-1)?.send(JSON.stringify({ envelope_id: id, type, payload, retry_attempt: retry }));
    return eventually(() => this.#acks.get(id));
  }

  #resultOf({ method, body, token }: Call) {
    const isApp = method === 'apps.connections.open';
    if (method !== 'respond' && token !== (isApp ? APP_TOKEN : BOT_TOKEN)) return { ok: false, error: 'invalid_auth' };
    if (!this.accepts(body)) return { ok: false, error: 'invalid_blocks' };
    if (isApp) return { ok: true, url: this.origin.replace('http', 'ws') };
    if (method === 'files.info') {
      return { ok: true, file: { id: body.file, url_private_download: `${this.origin}/files/${body.file}` } };
    }
    return { ok: true, user_id: 'UBOT', bot_id: 'BBOT', team_id: 'T1', ts: `bot.${this.calls.length}` };
  }

  async #handle(request: IncomingMessage, response: ServerResponse) {
    const raw = await text(request);
    const method = request.url?.replace(/^\/(api\/)?/, '') ?? '';
    const fields = [...new URLSearchParams(raw)].map(([key, value]) => [
      key,
      /^(blocks|view)$/.test(key) ? JSON.parse(value) : value,
    ]);
    const body = method === 'respond' ? JSON.parse(raw) : Object.fromEntries(fields);
    const call = { method, body, token: request.headers.authorization?.replace('Bearer ', '') };
    this.attempts.push(call);

    const fault = this.#faults.get(method)?.shift();
    await fault?.until;
    if (fault?.status) return response.writeHead(fault.status, fault.headers).end();
    const file = this.files.get(method);
    if (file) return response.writeHead(200, { 'content-type': file.type }).end(file.body);

    const result = fault?.error ? { ok: false, error: fault.error } : this.#resultOf(call);
    if (result.ok) this.calls.push(call);
    return response.writeHead(method === 'respond' && !result.ok ? 400 : 200).end(JSON.stringify(result));
  }
}
