import { LRUCache } from 'lru-cache';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Shelf } from '../store/shelf.js';

const MOST_SEEN = 20_000;

/** The latest keys that it was shown. */
class Seen {
  readonly #keys = new LRUCache<string, true>({ max: MOST_SEEN });
  #shelf?: Shelf;

  /** Takes up the keys from before a restart, and from now on stores each. */
  keepOn(shelf: Shelf): void {
    for (const { key } of shelf.latest(MOST_SEEN)) this.#keys.set(key, true);
    this.#shelf = shelf;
  }

  has(key: string): boolean {
    return this.#keys.has(key);
  }

  /** Whether this is the first time. */
  add(key: string): boolean {
    const isNew = !this.has(key);
    this.#keys.set(key, true);
    if (isNew) this.#shelf?.put(key, () => '');
    return isNew;
  }
}

/** What the bot knows of people and their messages. */
export class Memory {
  /** It outlasts a restart, because Slack sends a mention again whenever its message is edited. */
  readonly answered = new Seen();
  readonly dislikes = new Seen();
  /** By clerk and question, so that a second press opens no second hand-off. */
  readonly handOffs = new LRUCache<string, number>({ max: 5000 });
  readonly ignoredBots = new Seen();
  readonly homeLanguages = new LRUCache<string, Lang>({ max: 5000 });
}
