import { note } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { causeOf, wentUnanswered } from './connection.js';
import { type Place, type Posted, post } from './deliver.js';
import { type FileFailure, upload } from './files.js';
import { notice, type Screen } from './screen.js';
import type { Services } from './services.js';

/** Posts the reply and then its file, or else the reason why the file did not come. */
export async function postWithFile(screen: Screen, place: Place, services: Services): Promise<Posted> {
  const { poster, log } = services;
  const sent = await post(poster, place, screen);
  if (!screen.file) return sent;
  await upload(screen.file, sent, services).catch((err: FileFailure) => {
    log.warn({ err }, 'a file could not be sent');
    const { lang } = screen.reply;
    const { notSent, fault } = WORDING[lang].slack.file;
    return post(poster, sent, notice(lang, notSent(fault[err.fault](err.detail))));
  });
  return sent;
}

/**
 * Shows the screen in the `usual` way. If that fails, the user gets it in a direct message, with the cause, and the
 * result is undefined. A send that Slack left unanswered may have arrived, so only an emergency is then repeated.
 */
export async function reach<Result>(
  user: string,
  screen: Screen,
  services: Services,
  usual: (screen: Screen) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await usual(screen);
  } catch (err) {
    if (wentUnanswered(err) && !screen.isUrgent) throw err;
    services.log.warn({ err }, 'a reply goes to a direct message instead');
    const { reply } = screen;
    const why = note(WORDING[reply.lang].slack.sentHere(causeOf(err)));
    await postWithFile(
      { ...screen, reply: { ...reply, parts: [...reply.parts, ...why] } },
      { channel: user },
      services,
    );
    return undefined;
  }
}
