import { RespondError, type RespondFn, type types, webApi } from '@slack/bolt';
import { WORDING } from '../word/wording.js';
import { blocksOf, type Message, messageOf, plain } from './blocks.js';
import type { Screen } from './screen.js';

/** Slack has an undocumented cap on a message's blocks, seen from about 11,000 characters. */
const SAFE_SIZE = 8000;

function isRejected(error: unknown): boolean {
  return (
    error instanceof RespondError || (error instanceof webApi.WebAPIPlatformError && /block/.test(error.data.error))
  );
}

/** Tries tables and charts, and sends plain sections if Slack rejects them. */
async function withFallback<Sent>(screen: Screen, send: (message: Message) => Promise<Sent>): Promise<Sent> {
  const hasNewer = screen.reply.parts.some(({ type }) => type === 'table' || type === 'chart');
  const rich = hasNewer && messageOf(screen, 'rich');
  if (rich && JSON.stringify(rich.blocks).length <= SAFE_SIZE) {
    try {
      return await send(rich);
    } catch (error) {
      if (!isRejected(error)) throw error;
    }
  }
  return send(messageOf(screen, 'classic'));
}

export function post(
  client: webApi.WebClient,
  channel: string,
  thread: string | undefined,
  screen: Screen,
): Promise<{ ts?: string }> {
  return withFallback(screen, (message) =>
    client.chat.postMessage({ channel, thread_ts: thread, unfurl_links: false, unfurl_media: false, ...message }),
  );
}

/** Works where the bot is not a member, and leaves the clicked message in place. */
export async function respondWith(
  respond: RespondFn,
  screen: Screen,
  to: 'ephemeral' | 'in_channel' = 'ephemeral',
): Promise<void> {
  await withFallback(screen, (message) => respond({ response_type: to, replace_original: false, ...message }));
}

export function modalOf(screen: Screen): types.ModalView {
  const { close } = WORDING[screen.reply.lang].slack.form;
  return { type: 'modal', title: plain('nebiki'), close: plain(close), blocks: blocksOf(screen, 'classic') };
}
