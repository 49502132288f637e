import { LRUCache } from 'lru-cache';
import type { Lang } from '../../knowledge/schema/fields.js';

/** The latest keys that it was shown. */
class Seen {
  readonly #keys = new LRUCache<string, true>({ max: 20_000 });

  has(key: string): boolean {
    return this.#keys.has(key);
  }

  /** Whether this is the first time. */
  add(key: string): boolean {
    const isNew = !this.has(key);
    this.#keys.set(key, true);
    return isNew;
  }
}

/** What the bot knows of people and their messages. It is never stored, so that no file ties a person to a question. */
export class Memory {
  /** With no expiry, because Slack sends a mention again whenever its message is edited. */
  readonly answered = new Seen();
  readonly dislikes = new Seen();
  readonly ignoredBots = new Seen();
  readonly homeLanguages = new LRUCache<string, Lang>({ max: 5000 });
}
