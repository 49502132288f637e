import type { App, Context, webApi } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import * as z from 'zod';
import { looksLikeNotice } from '../../../knowledge/update/notice.js';
import { note } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { post } from '../deliver.js';
import { questionText, unescaped } from '../incoming-text.js';
import { fileSchema, mayBeNotice, previewNotice } from '../notice-upload.js';
import { answerScreen, notice, type Screen } from '../screen.js';
import { conversationKey, isAdmin, type Services } from '../services.js';
import { subcommandIn, subcommandScreen } from '../subcommand.js';

/** A person's new message. A bot's, an edit, a deletion and a link preview all fail to parse. */
export const eventSchema = z.object({
  type: z.enum(['message', 'app_mention']),
  subtype: z.enum(['file_share', 'thread_broadcast']).optional(),
  bot_id: z.null().optional(),
  edited: z.undefined().optional(),
  user: z.string(),
  channel: z.string(),
  channel_type: z.string().optional(),
  ts: z.string(),
  thread_ts: z.string().optional(),
  text: z.string().default(''),
  files: z.array(fileSchema).default([]),
});

type Incoming = z.output<typeof eventSchema>;

export function threadOf({ channel_type, thread_ts, ts }: Incoming): string | undefined {
  return channel_type === 'im' ? thread_ts : (thread_ts ?? ts);
}

const conversationOf = (message: Incoming): string => conversationKey(message.user, message.channel, threadOf(message));

function isForUs(message: Incoming, { botUserId }: Context, { desk }: Services): boolean {
  if (message.type === 'app_mention' || message.channel_type === 'im' || message.text.includes(`<@${botUserId}`)) {
    return true;
  }
  // Without a mention, only a follow-up in the user's own thread with us, and not talk between colleagues.
  if (!message.thread_ts || message.text.includes('<@') || !desk.isInConversation(conversationOf(message))) {
    return false;
  }
  const { kind } = desk.understand(questionText(message.text), conversationOf(message));
  return ['calculation', 'emergency', 'invalid'].includes(kind) || (kind === 'faq' && /[?？か]$/.test(message.text));
}

async function screenFor(message: Incoming, client: webApi.WebClient, services: Services): Promise<Screen> {
  const { desk } = services;
  const [pasted, typed] = [unescaped(message.text), questionText(message.text)];
  const subcommand = subcommandIn(typed);
  // The report is not for a channel's eyes.
  if (subcommand?.name === 'report' && message.channel_type !== 'im')
    return notice(subcommand.lang, WORDING[subcommand.lang].slack.reportInPrivate);
  if (subcommand) return subcommandScreen(subcommand, message.user, services);
  // With no question beside it, even a picture can only be meant as a notice.
  const files = typed ? message.files.filter(mayBeNotice) : message.files;
  const bringsNotice = looksLikeNotice(pasted) || (files.length > 0 && desk.understand(typed).kind !== 'calculation');
  if (bringsNotice && !desk.situation.knowledge.isEmergency(typed)) {
    return isAdmin(services, message.user)
      ? previewNotice(pasted, files, client, services)
      : notice('ja', WORDING.ja.slack.adminsOnly);
  }
  const screen = answerScreen(desk.ask(typed, conversationOf(message)), { typed });
  screen.reply.parts.push(...note(message.files.length > 0 && WORDING[screen.reply.lang].slack.fileIgnored));
  return screen;
}

/** Slack's last retry comes after five minutes, and it sends at most 30,000 events an hour. */
const ANSWERED = { max: 20_000, ttl: 15 * 60_000 };

export function onMessage(app: App, services: Services): void {
  const answered = new LRUCache<string, true>(ANSWERED);
  app.event(/^(?:app_mention|message)$/, async ({ event, context, client }) => {
    const message = eventSchema.safeParse(event).data;
    if (!message) return;
    // By the message, not by the delivery: a retry whose first copy never came must still be answered.
    const key = `${message.channel} ${message.ts}`;
    if (answered.has(key) || !isForUs(message, context, services)) return;
    answered.set(key, true);
    const thread = threadOf(message);
    const reply = await post(client, message.channel, thread, await screenFor(message, client, services));
    // In a direct message, a thread may yet be opened under the question or under its answer.
    for (const ts of thread ? [] : [message.ts, reply.ts]) {
      services.desk.branch(conversationOf(message), conversationKey(message.user, message.channel, ts));
    }
  });
}
