import { setFlagsFromString } from 'node:v8';
import { Desk } from '../desk/desk.js';
import type { DeskSettings, SlackSettings } from '../desk/settings.js';
import { startBot } from '../slack/bot.js';
import { createLog } from '../slack/log.js';

/** Runs until a signal, and then finishes the work in hand. */
export async function serve(slack: SlackSettings, settings: DeskSettings): Promise<void> {
  // By default V8 lets garbage pile up to several times the live heap, which is most of a busy bot's memory.
  setFlagsFromString('--heap-growing-percent=50');
  const log = createLog(slack);
  const desk = new Desk(settings, (err) => log.warn({ err }, 'the database cannot be used; answers go on'));
  const starting = startBot(slack, desk, log);

  const stop = async (signal: string): Promise<void> => {
    log.info({ signal }, 'stopping');
    await (await starting).stop();
    process.exit(0);
  };
  process.once('SIGTERM', stop).once('SIGINT', stop);
  await starting;

  // The socket client gives up on a revoked token this way, out of any listener's sight. A supervisor restarts us.
  process.on('unhandledRejection', (err) => {
    log.fatal({ err }, 'cannot go on');
    process.exit(1);
  });
}
