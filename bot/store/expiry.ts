import { setImmediate } from 'node:timers/promises';
import type { Store } from './store.js';

type DatedTable = 'exchanges' | 'hand_offs' | 'conversations' | 'answered' | 'buttons';

const AT_ONCE = 200;

/** Deletes the rows from before a time, a few at a go, so that answers go out in between. Never throws. */
export async function expire(store: Store, table: DatedTable, before: number): Promise<void> {
  const due = `SELECT rowid FROM ${table} WHERE at < ? LIMIT ${AT_ONCE}`;
  const deleteSome = (): number =>
    store.read(due, before).length &&
    store.writeNow((connection) => connection.run(`DELETE FROM ${table} WHERE rowid IN (${due})`, before)).changes;
  while (store.attempt(deleteSome)) await setImmediate();
}
