import type { Lang } from '../../knowledge/schema/fields.js';
import type { Store } from './store.js';

/** A question that a clerk passed to a person. */
export interface HandOffRequest {
  clerk: string;
  /** Where the clerk waits for the answer. Empty if in a private reply. */
  channel: string;
  thread: string;
  lang: Lang;
  question: string;
  reply: string;
  comment: string;
}

export interface HandOff extends HandOffRequest {
  id: number;
  at: number;
  answeredAt: number | null;
  answeredBy: string | null;
  answer: string | null;
}

const SELECT = `SELECT id, at, clerk, channel, thread, lang, question, reply, comment,
  answered_at AS answeredAt, answered_by AS answeredBy, answer FROM hand_offs`;

/** Each method throws if the file cannot be used, so that nobody is told that a lost hand-off was taken. */
export class HandOffs {
  /** `storable` gives what may be kept of a text. */
  constructor(
    private readonly store: Store,
    private readonly storable: (text: string) => string,
  ) {}

  /** Gives its id. */
  open({ clerk, channel, thread, lang, question, reply, comment }: HandOffRequest): number {
    const values = [Date.now(), clerk, channel, thread, lang, ...[question, reply, comment].map(this.storable)];
    const sql = 'INSERT INTO hand_offs VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, NULL, NULL, NULL)';
    return this.store.writeNow((connection) => connection.run(sql, ...values)).id;
  }

  get(id: number): HandOff | undefined {
    return this.store.read<HandOff>(`${SELECT} WHERE id = ?`, id)[0];
  }

  /** Only its own clerk can, and only while it is open. Gives whether it was taken. */
  comment(id: number, clerk: string, comment: string): boolean {
    const sql =
      "UPDATE hand_offs SET comment = trim(comment || ' ' || ?) WHERE id = ? AND clerk = ? AND answered_at IS NULL";
    return this.store.writeNow((connection) => connection.run(sql, this.storable(comment), id, clerk)).changes > 0;
  }

  /** Undefined if it has expired, or someone else has answered it. */
  answer(id: number, by: string, answer: string): HandOff | undefined {
    const sql =
      'UPDATE hand_offs SET answered_at = ?, answered_by = ?, answer = ? WHERE id = ? AND answered_at IS NULL';
    const { changes } = this.store.writeNow((connection) =>
      connection.run(sql, Date.now(), by, this.storable(answer), id),
    );
    return changes > 0 ? this.get(id) : undefined;
  }

  /** The one that has waited longest first. */
  listOpen(): HandOff[] {
    return this.store.read(`${SELECT} WHERE answered_at IS NULL ORDER BY id`);
  }
}
