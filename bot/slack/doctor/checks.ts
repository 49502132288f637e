import { webApi } from '@slack/bolt';
import * as z from 'zod';
import type { Desk } from '../../desk/desk.js';
import type { SlackSettings } from '../../desk/settings.js';
import { messageOf, smallPrint } from '../blocks.js';
import { causeOf, clientOptionsFor, connecting, refusalIn, socketReceiver } from '../connection.js';
import { upload } from '../files.js';
import { boltLogger } from '../log.js';
import { networkFor, patientFetch, USUAL_PATIENCE } from '../network.js';
import type { Services } from '../services.js';
import { sampleMessages, sampleViews } from './samples.js';

export interface Finding {
  /** After a `warn` the bot still answers. A `look` is for a person to settle. */
  level: 'ok' | 'warn' | 'FAIL' | 'look';
  text: string;
}

type Access = Pick<Services, 'settings' | 'client' | 'fetch'>;

const SCOPES: Record<string, { without: string; level: Finding['level'] }> = {
  commands: { level: 'FAIL', without: 'the commands and the shortcut do not work' },
  'chat:write': { level: 'FAIL', without: 'the bot cannot reply' },
  'app_mentions:read': { level: 'FAIL', without: 'mentions do not reach the bot' },
  'im:history': { level: 'FAIL', without: 'direct messages do not reach the bot' },
  'files:read': { level: 'warn', without: 'sheets and notices can only be pasted' },
  'files:write': {
    level: 'warn',
    without: 'a sheet gets its totals but no workbook, and admins get no price template',
  },
};

const silent = boltLogger(() => undefined);

function scopeFindings(granted: readonly string[] | undefined): Finding[] {
  if (!granted)
    return [{ level: 'warn', text: 'Scopes: Slack did not list them. A proxy may have dropped the header' }];
  const missing = Object.entries(SCOPES).filter(([scope]) => !granted.includes(scope));
  if (missing.length === 0) return [{ level: 'ok', text: `Scopes: ${granted.join(', ')}` }];
  return missing.map(([scope, { level, without }]) => ({
    level,
    text: `Scope ${scope} is missing, so ${without}. Add it to the manifest and reinstall the app`,
  }));
}

const helloSchema = z.object({ type: z.literal('hello'), num_connections: z.number().default(1) });

/** Slack shares messages among an app's connections, so this one is closed as soon as it is greeted. */
async function socketFinding(appToken: string, settings: SlackSettings): Promise<Finding> {
  const { client } = socketReceiver(appToken, settings, networkFor(settings), silent);
  let others = 0;
  client.once('ws_message', (data: unknown) => {
    const hello = helloSchema.safeParse(JSON.parse(String(data))).data;
    if (hello) others = hello.num_connections - 1;
  });
  try {
    await connecting('SLACK_APP_TOKEN', client.start());
  } catch (error) {
    return { level: 'FAIL', text: causeOf(error) };
  } finally {
    await client.disconnect();
  }
  const text = `SLACK_APP_TOKEN: Socket Mode connects. Other connections to this app: ${others}`;
  return others > 1
    ? { level: 'warn', text: `${text}. Run one bot only, or follow-ups will be lost` }
    : { level: 'ok', text };
}

const SIGNING_SECRET: Finding = {
  level: 'look',
  text: 'SLACK_SIGNING_SECRET: only Slack can try it. With the bot running, Event Subscriptions must show the Request URL as Verified',
};

const faultsSchema = z.array(z.object({ message: z.string().optional(), pointer: z.string().optional() })).catch([]);

async function validated(
  name: string,
  payload: webApi.BlocksValidateArguments,
  { client }: Access,
  hasFallback = false,
): Promise<Finding> {
  const result = await client.blocks.validate(payload).catch((error: unknown) => {
    if (error instanceof webApi.WebAPIPlatformError) return error.data;
    throw error;
  });
  const faults = faultsSchema.parse('errors' in result ? result.errors : []);
  if (result.ok && faults.length === 0) return { level: 'ok', text: `Blocks of ${name}` };
  if (faults.length === 0 && !/block|invalid_(?:view|message)/.test(result.error ?? '')) {
    return { level: 'warn', text: `Blocks of ${name} were not checked: blocks.validate gave ${result.error}` };
  }
  const cause = faults.map(({ message, pointer }) => `${message} at ${pointer}`).join('; ') || result.error;
  const text = `Blocks of ${name} are refused: ${cause}`;
  return hasFallback ? { level: 'warn', text: `${text}. Plain lines are sent instead` } : { level: 'FAIL', text };
}

const SAMPLE_FILE = { name: 'nebiki-doctor.txt', bytes: Buffer.from('nebiki doctor\n') };

const BY_HAND = [
  'Type /nebiki 2025年8月〜10月 毎月30㎥ and press 表とグラフ: a table, or else plain lines, seen by you alone',
  'Press チャンネルに共有 under that answer: a colleague sees it',
  "Choose nebikiに聞く in any message's menu: an answer, seen by you alone",
];

async function* postSamples(channel: string, desk: Desk, access: Access): AsyncGenerator<Finding> {
  const { chat } = access.client;
  // In one thread and each marked, so that nobody takes the emergency sample for a real report.
  const marked = (name: string): string => `nebiki doctor の見本です / sample: ${name}`;
  const opening = await chat.postMessage({ channel, text: marked('see the thread') });
  const place = { channel: opening.channel ?? channel, thread: opening.ts };
  for (const { name, lookFor, screen, style } of sampleMessages(desk)) {
    const blocks = [...smallPrint([marked(name)]), ...messageOf(screen, style).blocks];
    yield await chat
      .postMessage({ channel: place.channel, thread_ts: place.thread, text: marked(name), blocks, unfurl_links: false })
      .then(
        (): Finding => ({ level: 'look', text: `Posted ${name}. Look for ${lookFor}` }),
        (error): Finding => ({
          level: style === 'rich' ? 'warn' : 'FAIL',
          text: `Could not post ${name}: ${causeOf(error)}`,
        }),
      );
  }
  yield await upload(SAMPLE_FILE, place, access).then(
    (): Finding => ({ level: 'look', text: `Posted a file. Look for ${SAMPLE_FILE.name} in the thread` }),
    (error): Finding => ({ level: 'warn', text: `Could not post a file: ${causeOf(error)}` }),
  );
  for (const text of BY_HAND) yield { level: 'look', text: `With the bot running: ${text}` };
}

/** Without a desk, whose data could not be loaded, there are no replies to check. Throws if Slack cannot be reached. */
export async function* checkSlack(settings: SlackSettings, desk?: Desk, channel?: string): AsyncGenerator<Finding> {
  const { connection, proxy } = settings;
  const fetch = patientFetch(networkFor(settings), USUAL_PATIENCE);
  const client = new webApi.WebClient(settings.botToken, { ...clientOptionsFor(settings, fetch), logger: silent });
  const access = { settings, client, fetch };

  const me = await connecting('SLACK_BOT_TOKEN', client.auth.test());
  const route = proxy ? `, with HTTPS_PROXY ${new URL(proxy.url).host}` : '';
  yield { level: 'ok', text: `SLACK_BOT_TOKEN: @${me.user} in ${me.team}${route}` };
  yield* scopeFindings(me.response_metadata?.scopes);
  yield connection.mode === 'socket' ? await socketFinding(connection.appToken, settings) : SIGNING_SECRET;
  if (!desk) return;

  for (const { name, screen, style } of sampleMessages(desk)) {
    yield await validated(name, { message: { blocks: messageOf(screen, style).blocks } }, access, style === 'rich');
  }
  for (const { name, view } of sampleViews(desk)) yield await validated(name, { view }, access);
  if (!channel) return;
  try {
    yield* postSamples(channel, desk, access);
  } catch (error) {
    const hint = /channel/.test(refusalIn(error) ?? '')
      ? ". Give the channel's id, and type /invite @nebiki there"
      : '';
    yield { level: 'FAIL', text: `Could not post in ${channel}: ${causeOf(error)}${hint}` };
  }
}
