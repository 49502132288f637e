import { postWithFile } from './reach.js';
import type { Services } from './services.js';

const LOOK_EVERY_MS = 3_600_000;

/**
 * Tells each admin, once a month at most, that the month has no prices, and sends the template. If none could be
 * reached, it tries again at its next look. Returns a stop, which waits for a reminder in hand.
 */
export function remindOfPrices(services: Services): () => Promise<void> {
  const { desk, log, settings } = services;
  if (!settings.remindsOfPrices || settings.admins.length === 0) return async () => {};
  // Beside the record in the data folder, which may be read-only.
  let toldOf: string | undefined;

  const remind = async (): Promise<void> => {
    const { dueReminder, markReminded } = await import('../desk/price-reminder.js');
    const due = await dueReminder(desk, 'ja');
    if (!due || due.month === toldOf) return;
    for (const admin of settings.admins) {
      try {
        await postWithFile({ reply: due.reply, tools: [], file: due.file }, { channel: admin }, services);
        toldOf = due.month;
      } catch (err) {
        log.warn({ err, admin }, 'an admin could not be told of the missing prices');
      }
    }
    if (toldOf === due.month) markReminded(desk, due.month);
  };
  const look = (): Promise<void> => remind().catch((err: unknown) => log.warn({ err }, 'the price reminder failed'));

  let inHand = look();
  const timer = setInterval(() => {
    inHand = inHand.then(look);
  }, LOOK_EVERY_MS);
  return () => {
    clearInterval(timer);
    return inHand;
  };
}
