import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Connection, type SqlValue } from './connection.js';

export const STORE_FILE = 'nebiki.db';

type Write<Result = void> = (connection: Connection) => Result;

const BATCH_AFTER_MS = 50;
const LARGEST_BATCH = 500;
const RETRY_AFTER_MS = 2000;
/** While the file cannot be written, this many writes wait for it, and older ones are lost. */
const MOST_WAITING = 5000;
/** Another process's write is over in a moment, so it is a fault only if it lasts. */
const BUSY_TRIES = 5;

const isBusy = (error: Error): boolean => /database is locked/.test(error.message);

/** The running state, in one SQLite file in the data folder. The first write makes the file. */
export class Store {
  readonly file: string;
  /** Why the last writes are not in the file. */
  fault: Error | undefined;
  #connection: Connection | undefined;
  #waiting: Write[] = [];
  #timer: NodeJS.Timeout | undefined;
  #failures = 0;

  /** `onFault` hears of a fault when it begins. `waitMs` is how long another process's write may hold this one up. */
  constructor(
    dataDir: string,
    private readonly onFault: (error: Error) => void,
    private readonly waitMs = 50,
  ) {
    this.file = join(dataDir, STORE_FILE);
  }

  get #open(): Connection {
    this.#connection ??= new Connection(this.file, this.waitMs);
    return this.#connection;
  }

  /** Sees the writes that were waiting too. Throws if the file cannot be read. */
  read<Row>(sql: string, ...values: SqlValue[]): Row[] {
    if (this.#failures === 0) this.flush();
    return this.#connection || existsSync(this.file) ? this.#open.all(sql, ...values) : [];
  }

  /** For what has to be known to be stored. Throws if it is not. */
  writeNow<Result>(write: Write<Result>): Result {
    const connection = this.#open;
    return connection.transact(() => write(connection));
  }

  /** Writes in a batch, after the answer has gone out. Never throws. */
  writeSoon(write: Write): void {
    if (this.#waiting.push(write) > MOST_WAITING) this.#waiting.shift();
    if (this.#waiting.length >= LARGEST_BATCH && this.#failures === 0) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), BATCH_AFTER_MS).unref();
  }

  /** Never throws: what cannot be written waits for the next try. */
  flush(isLastTry = false): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#waiting.length === 0) return;
    try {
      this.writeNow((connection) => {
        for (const write of this.#waiting) write(connection);
      });
      this.#waiting = [];
      this.#failures = 0;
      this.fault = undefined;
    } catch (error) {
      this.#failures++;
      // A file that is mended or replaced has to be opened afresh.
      this.#disconnect();
      if (isLastTry || !isBusy(error as Error) || this.#failures >= BUSY_TRIES) this.#fail(error as Error);
      if (!isLastTry) this.#timer = setTimeout(() => this.flush(), RETRY_AFTER_MS).unref();
    }
  }

  /** For upkeep and restoring, whose failure must stop no answer. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!isBusy(error as Error)) this.#fail(error as Error);
      return undefined;
    }
  }

  #fail(error: Error): void {
    const isNew = this.fault === undefined;
    this.fault = error;
    if (isNew) this.onFault(error);
  }

  #disconnect(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }

  close(): void {
    this.flush(true);
    this.attempt(() => this.#connection?.checkpoint());
    this.#disconnect();
  }
}
