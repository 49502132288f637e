import type { App, Context } from '@slack/bolt';
import * as z from 'zod';
import { WORDING } from '../../word/wording.js';
import { conversationKey, inConversation } from '../conversation.js';
import type { Place } from '../deliver.js';
import { contentOf, contentSchema, wholeContentOf } from '../incoming.js';
import { postWithFile, reach } from '../reach.js';
import { keep } from '../record.js';
import { screenFor } from '../route.js';
import { notice, type Screen } from '../screen.js';
import type { Services } from '../services.js';
import { subcommandIn, subcommandScreen } from '../subcommand.js';

/** A new message, or a mention that an edit added. Any other edit, a deletion and a link preview fail to parse. */
export const eventSchema = contentSchema
  .extend({
    type: z.enum(['message', 'app_mention']),
    subtype: z.enum(['file_share', 'thread_broadcast', 'bot_message']).optional(),
    user: z.string().nullish(),
    bot_id: z.string().nullish(),
    app_id: z.string().nullish(),
    channel: z.string(),
    channel_type: z.string().optional(),
    ts: z.string(),
    thread_ts: z.string().optional(),
  })
  .refine(({ subtype, user, bot_id }) => bot_id || (user && subtype !== 'bot_message'))
  // An app may post in a person's name, but it never has that person's rights.
  .transform((message) => ({ ...message, sender: message.bot_id || message.user || '' }));

type Incoming = z.output<typeof eventSchema>;

export function placeOf({ channel, channel_type, thread_ts, ts }: Incoming): Place {
  return { channel, thread: channel_type === 'im' ? thread_ts : (thread_ts ?? ts) };
}

const conversationOf = (message: Incoming): string => conversationKey(message.sender, placeOf(message));

/** Only by the operator's leave, because two bots can answer each other for ever. */
function isAllowedBot({ sender, app_id }: Incoming, { settings, memory, log }: Services): boolean {
  if (settings.allowedBots.some((id) => id === sender || id === app_id)) return true;
  if (memory.ignoredBots.add(sender)) log.info({ bot: sender }, 'ignored a bot that is not in NEBIKI_ALLOWED_BOTS');
  return false;
}

function isForUs(message: Incoming, { botUserId, botId }: Context, services: Services): boolean {
  const { desk } = services;
  const isMention = message.type === 'app_mention' || message.text.includes(`<@${botUserId}`);
  if (message.bot_id) return isMention && message.bot_id !== botId && isAllowedBot(message, services);
  if (isMention || message.channel_type === 'im') return true;
  // Without a mention, only a follow-up in the user's own thread with us, and not talk between colleagues.
  if (!message.thread_ts || message.text.includes('<@') || !desk.isInConversation(conversationOf(message))) {
    return false;
  }
  const { text } = contentOf(message);
  const { kind, startsAfresh = false } = desk.understand(text, conversationOf(message));
  const isQuestion =
    ['calculation', 'emergency', 'invalid'].includes(kind) || (kind === 'faq' && /[?？か]$/.test(text));
  return isQuestion || (kind === 'help' && startsAfresh);
}

async function replyTo(message: Incoming, services: Services): Promise<Screen> {
  const { desk } = services;
  const { sender: user, channel, channel_type } = message;
  const content = await wholeContentOf(message, services);
  // With anything forwarded or pasted beside it, the word is part of a question.
  const subcommand = content.text === content.words ? subcommandIn(message.text) : undefined;
  if (subcommand) {
    // The record is not for a channel's eyes.
    return ['report', 'record', 'history'].includes(subcommand.name) && channel_type !== 'im'
      ? notice(subcommand.lang, WORDING[subcommand.lang].slack.reportInPrivate)
      : subcommandScreen(subcommand, user, services);
  }
  const screen = await inConversation(user, placeOf(message), desk, (conversation) =>
    screenFor(content, { user, conversation }, services),
  );
  keep({ clerk: user, channel }, screen.exchange ? content.text : content.words, screen, desk);
  return screen;
}

export function onMessage(app: App, services: Services): void {
  const { answered } = services.memory;
  app.event(/^(?:app_mention|message)$/, async ({ event, context }) => {
    const message = eventSchema.safeParse(event).data;
    if (!message) return;
    // By the message, not by the delivery: a retry whose first copy never came must still be answered.
    const key = `${message.channel} ${message.ts}`;
    if (answered.has(key) || !isForUs(message, context, services)) return;
    answered.add(key);
    const place = placeOf(message);
    const answer = await replyTo(message, services);
    const reply = await reach(message.sender, answer, services, (screen) => postWithFile(screen, place, services));
    // In a direct message, a thread may yet be opened under the question or under its answer.
    for (const thread of place.thread ? [] : [message.ts, reply?.ts ?? message.ts]) {
      services.desk.branch(conversationOf(message), conversationKey(message.sender, { ...place, thread }));
    }
  });
}
