import { LRUCache } from 'lru-cache';
import * as z from 'zod';
import { langSchema, questionSchema } from '../question.js';
import type { Shelf } from '../store/shelf.js';
import type { Context } from '../understand/conversation/context.js';
import { maskedJson } from './mask.js';

export const CONTEXT_MINUTES = 30;
export const MOST_CONVERSATIONS = 5000;

const CONTEXT_MS = CONTEXT_MINUTES * 60_000;

const areItems = (items: unknown[]): boolean =>
  items.length === 0 || questionSchema.safeParse({ kind: 'calculation', lang: 'ja', items, terms: {} }).success;

const contextSchema = z.looseObject({
  lang: langSchema,
  calculation: questionSchema.refine(({ kind }) => kind === 'calculation').optional(),
  earlier: z.array(z.unknown()).refine(areItems).optional(),
  faq: questionSchema.refine(({ kind }) => kind === 'faq').optional(),
});

/** A case that another release stored, and that no longer parses, counts as closed. */
function contextIn(json: string): Context | undefined {
  try {
    return contextSchema.parse(JSON.parse(json)) as Context;
  } catch {
    return undefined;
  }
}

/** The open cases. They are read from memory alone, so that no answer waits for the disk. */
export class Conversations {
  readonly #contexts = new LRUCache<string, Context>({ max: MOST_CONVERSATIONS, ttl: CONTEXT_MS });
  #save?: (key: string, context: Context) => void;

  /** Takes up the cases that were open when the bot last stopped, and from now on stores each. */
  keepOn(shelf: Shelf, keepsText: boolean): void {
    for (const { key, at, value } of shelf.latest(MOST_CONVERSATIONS)) {
      const ttl = at + CONTEXT_MS - Date.now();
      if (ttl > 0) this.#contexts.set(key, contextIn(value), { ttl });
    }
    this.#save = (key, context) => shelf.put(key, () => maskedJson(context, keepsText));
  }

  get(key: string | undefined): Context | undefined {
    return key === undefined ? undefined : this.#contexts.get(key);
  }

  set(key: string, context: Context): void {
    this.#contexts.set(key, context);
    this.#save?.(key, context);
  }
}
