import type { App } from '@slack/bolt';
import { note } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { ResponseUrl } from '../deliver.js';
import { postWithFile } from '../files.js';
import { contentOf, contentSchema } from '../incoming.js';
import { interactionSchema } from '../interaction.js';
import { screenFor } from '../route.js';
import type { Services } from '../services.js';

/** Asks about anyone's message, in any channel, and answers the asker alone. */
export function onShortcut(app: App, services: Services): void {
  app.shortcut({ type: 'message_action' }, async ({ ack, shortcut }) => {
    await ack();
    const content = contentOf(contentSchema.parse(shortcut.message));
    const { id: user } = shortcut.user;
    const screen = await screenFor(content, { user }, services);
    // A private reply can hold no file.
    const inDirect = note(screen.file && WORDING[screen.reply.lang].slack.file.inDirectMessage);
    const back = new ResponseUrl(shortcut.response_url, services.fetch, interactionSchema.parse(shortcut).thread);
    await back.show({ ...screen, reply: { ...screen.reply, parts: [...screen.reply.parts, ...inDirect] } });
    if (screen.file) await postWithFile(screen, { channel: user }, services);
  });
}
