import type { App, MessageShortcut } from '@slack/bolt';
import { note } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { ResponseUrl, showOnTop } from '../deliver.js';
import { contentSchema, wholeContentOf } from '../incoming.js';
import { interactionSchema } from '../interaction.js';
import { postWithFile, reach } from '../reach.js';
import { keep } from '../record.js';
import { screenFor } from '../route.js';
import { notice } from '../screen.js';
import { isAdmin, type Services } from '../services.js';
import { subjectIn, teachScreen } from '../teach.js';

/** How an admin mends a reply to someone else, which has no button for it. */
async function correct(shortcut: MessageShortcut, services: Services): Promise<void> {
  const origin = interactionSchema.parse(shortcut);
  const { lang, subject } = subjectIn(shortcut.message);
  const screen = isAdmin(services, origin.user)
    ? teachScreen(subject, lang, services.desk)
    : notice(lang, WORDING[lang].slack.adminsOnly);
  await reach(origin.user, screen, services, () => showOnTop(services.client, origin, screen));
}

/** Asks about anyone's message, in any channel, and answers the asker alone. */
export function onShortcut(app: App, services: Services): void {
  app.shortcut({ type: 'message_action' }, async ({ ack, shortcut }) => {
    await ack();
    if (shortcut.callback_id === 'correct') return correct(shortcut, services);
    const content = await wholeContentOf(contentSchema.parse(shortcut.message), services);
    const { id: user } = shortcut.user;
    const screen = await screenFor(content, { user }, services);
    keep(
      { clerk: user, channel: shortcut.channel.id },
      screen.exchange ? content.text : content.words,
      screen,
      services.desk,
    );
    // A private reply can hold no file.
    const inDirect = note(screen.file && WORDING[screen.reply.lang].slack.file.inDirectMessage);
    const back = new ResponseUrl(shortcut.response_url, services.lateFetch, interactionSchema.parse(shortcut).thread);
    const isShown = await reach(user, screen, services, async () => {
      await back.show({ ...screen, reply: { ...screen.reply, parts: [...screen.reply.parts, ...inDirect] } });
      return true;
    });
    if (isShown && screen.file) await postWithFile(screen, { channel: user }, services);
  });
}
