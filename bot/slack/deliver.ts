import type { types, webApi } from '@slack/bolt';
import { WORDING } from '../word/wording.js';
import { blocksOf, type Message, messageOf, plain, smallPrint } from './blocks.js';
import { isRefusal, ResponseRefused, refusalIn } from './connection.js';
import type { Interaction } from './interaction.js';
import type { PatientFetch } from './network.js';
import { fitsOneMessage, pagesOf } from './pages.js';
import type { Screen } from './screen.js';

export interface Place {
  channel: string;
  thread?: string;
}

export interface Posted extends Place {
  ts?: string;
}

/** Tries tables and charts, and sends plain sections if Slack refuses them. `toCome` counts the sends that may follow. */
async function deliver(
  screen: Screen,
  send: (message: Message, toCome: number) => Promise<void>,
  mostPages?: number,
): Promise<void> {
  const hasNewer = screen.reply.parts.some(({ type }) => type === 'table' || type === 'chart');
  const rich = hasNewer && messageOf(screen, 'rich');
  const pages = pagesOf(messageOf(screen, 'classic'), screen.reply.lang, mostPages);
  if (rich && fitsOneMessage(rich.blocks) && pages.length !== mostPages) {
    try {
      return await send(rich, pages.length + 1);
    } catch (error) {
      // A call that got no answer may have been taken.
      if (!isRefusal(error)) throw error;
    }
  }
  for (const [index, page] of pages.entries()) await send(page, pages.length - index - 1);
}

const isDirect = (channel: string): boolean => /^[DUW]/.test(channel);

const NO_THREADS = [
  'restricted_action_non_threadable_channel',
  'restricted_action_thread_locked',
  'cannot_reply_to_message',
];

/**
 * Gives where the last message went: in the channel itself, if the thread takes no replies. A user's id as the
 * channel reaches their direct messages.
 */
export async function post(client: webApi.WebClient, { channel, thread }: Place, screen: Screen): Promise<Posted> {
  const options = { channel, thread_ts: thread, unfurl_links: false, unfurl_media: false };
  let sent: webApi.ChatPostMessageResponse | undefined;
  try {
    await deliver({ ...screen, reply: (!isDirect(channel) && screen.inPublic) || screen.reply }, async (message) => {
      sent = await client.chat.postMessage({ ...options, ...message });
    });
  } catch (error) {
    if (thread && NO_THREADS.includes(refusalIn(error) ?? '')) return post(client, { channel }, screen);
    throw error;
  }
  return { channel: sent?.channel ?? channel, thread, ts: sent?.ts };
}

/** A response URL takes five uses, refused ones too. The fifth is kept for an apology. */
export const RESPONSE_USES = 4;

/** The way back to a command, a click or a shortcut. It works where the bot is not a member. */
export class ResponseUrl {
  constructor(
    private readonly url: string,
    private readonly fetch: PatientFetch,
    /** Without it, Slack answers in the channel. */
    private readonly thread?: string,
    private usesLeft = RESPONSE_USES,
  ) {}

  /** A private reply leaves the clicked message in place. A share replaces it, or Slack may keep the share private. */
  async send(message: Message, toCome: number, to: 'ephemeral' | 'in_channel' = 'ephemeral'): Promise<void> {
    const original = { replace_original: false, delete_original: to === 'in_channel' || undefined };
    const body = JSON.stringify({ response_type: to, ...original, thread_ts: this.thread, ...message });
    this.usesLeft--;
    const response = await this.fetch(
      this.url,
      { method: 'POST', headers: { 'content-type': 'application/json' }, body },
      () => this.usesLeft > toCome && this.usesLeft-- > 0,
    );
    const result = await response.text();
    if (!response.ok || /"ok":\s*false/.test(result)) {
      throw new ResponseRefused(`the response URL gave ${response.status} ${result.slice(0, 100)}`);
    }
  }

  show(screen: Screen, to?: 'in_channel'): Promise<void> {
    return deliver(screen, (message, toCome) => this.send(message, toCome, to), this.usesLeft);
  }
}

const MOST_IN_A_VIEW = 100;

export function viewBlocks(screen: Screen): types.KnownBlock[] {
  const blocks = blocksOf(screen, 'classic');
  if (blocks.length <= MOST_IN_A_VIEW) return blocks;
  const { cutShort } = WORDING[screen.reply.lang].slack;
  return [...blocks.slice(0, MOST_IN_A_VIEW - 1), ...smallPrint([cutShort])];
}

export function modalOf(screen: Screen): types.ModalView {
  const { close } = WORDING[screen.reply.lang].slack.form;
  return { type: 'modal', title: plain('nebiki'), close: plain(close), blocks: viewBlocks(screen) };
}

/** Opens the screen over the Home or the modal in which a click was made. */
export async function showOnTop(
  client: webApi.WebClient,
  { trigger, view }: Interaction,
  screen: Screen,
): Promise<void> {
  await client.views[view?.type === 'modal' ? 'push' : 'open']({ trigger_id: trigger, view: modalOf(screen) });
}
