import { maskedJson } from '../desk/mask.js';
import { Shelf } from '../store/shelf.js';
import { wordStoreFault } from '../word/record.js';
import { keepLongValuesIn } from './button-value.js';
import { post } from './deliver.js';
import { notice } from './screen.js';
import type { Services } from './services.js';

const TIDY_EVERY_MS = 3_600_000;
/** A disk that is nearly full fails and recovers by turns, and admins need not hear of each. */
const TELL_EVERY_MS = 6 * 3_600_000;

/** Takes up what the bot held in memory when it last stopped, and from now on stores it. */
export function restoreState({ desk, memory }: Services): void {
  const { store, conversations, settings } = desk;
  conversations.keepOn(new Shelf(store, 'conversations'), settings.logsQuestions);
  memory.answered.keepOn(new Shelf(store, 'answered'));
  const buttons = new Shelf(store, 'buttons');
  keepLongValuesIn({
    put: (id, action) => buttons.put(id, () => maskedJson(action, settings.logsQuestions)),
    get: (id) => buttons.get(id),
  });
}

/** Deletes what expires, and tells the admins when the database fails. Returns a stop, which waits for both. */
export function tendStore({ desk, settings, poster, log }: Services, lookEveryMs: number): () => Promise<void> {
  let toldAt = Number.NEGATIVE_INFINITY;
  let telling: Promise<unknown> | undefined;
  const look = (): void => {
    const { fault } = desk.store;
    if (!fault || performance.now() - toldAt < TELL_EVERY_MS) return;
    toldAt = performance.now();
    const tell = (admin: string): Promise<unknown> =>
      post(poster, { channel: admin }, notice('ja', wordStoreFault(fault, 'ja'))).catch((err: unknown) =>
        log.warn({ err, admin }, 'an admin could not be told that the database fails'),
      );
    telling = Promise.all(settings.admins.map(tell));
  };

  let tidying = desk.tidyStore();
  const tidy = (): void => {
    tidying = tidying.then(() => desk.tidyStore());
  };
  const timers = [setInterval(look, lookEveryMs), setInterval(tidy, TIDY_EVERY_MS)];
  return async () => {
    timers.forEach(clearInterval);
    await Promise.all([telling, tidying]);
  };
}
