import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type Libsql from 'libsql';
import { MIGRATIONS } from './schema.js';

/** Nothing else, because libsql ends the process on a boolean. */
export type SqlValue = string | number | null;

/** An open SQLite file, at the newest version of the schema. */
export class Connection {
  readonly #database: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement>();

  /** `waitMs` is how long to wait for another process that is writing. */
  constructor(file: string, waitMs: number) {
    mkdirSync(dirname(file), { recursive: true });
    // For its owner's eyes only. SQLite gives its side files the same mode.
    if (!existsSync(file)) writeFileSync(file, '', { flag: 'a', mode: 0o600 });
    // SQLite would say only that it cannot open the file.
    for (const path of [dirname(file), file]) accessSync(path, constants.W_OK);
    // Loaded at need, so that no command is slower to start.
    const Database: typeof Libsql = createRequire(import.meta.url)('libsql');
    this.#database = new Database(file, { timeout: waitMs });
    try {
      this.#migrate(file);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get #version(): number {
    return this.all<{ user_version: number }>('PRAGMA user_version')[0]?.user_version ?? 0;
  }

  #migrate(file: string): void {
    const version = this.#version;
    if (version > MIGRATIONS.length) throw new Error(`${file} is from a later release (schema ${version})`);
    this.#database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON');
    if (version === MIGRATIONS.length) return;
    this.transact(() => {
      // Read again, because another process may have got here first.
      for (const step of MIGRATIONS.slice(this.#version)) this.#database.exec(step);
      this.#database.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
    });
  }

  #prepared(sql: string): Libsql.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  /** The tables are strict, so a row has the types that its query says. */
  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    return this.#prepared(sql).all(values) as Row[];
  }

  run(sql: string, ...values: SqlValue[]): { changes: number; id: number } {
    const { changes, lastInsertRowid } = this.#prepared(sql).run(values);
    return { changes, id: Number(lastInsertRowid) };
  }

  /** Not libsql's own, which hides a full disk behind the failure of its rollback. */
  transact<Result>(work: () => Result): Result {
    this.#database.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.#database.exec('COMMIT');
      return result;
    } finally {
      if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
    }
  }

  /** Leaves everything in the one file, and nothing that was deleted in its side file. */
  checkpoint(): void {
    this.#database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }
}
