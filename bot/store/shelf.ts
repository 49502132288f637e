import type { Store } from './store.js';

export interface Shelved {
  key: string;
  at: number;
  value: string;
}

/** A table of values by key, which lets what is held in memory outlast a restart. None of its methods throws. */
export class Shelf {
  constructor(
    private readonly store: Store,
    private readonly table: 'conversations' | 'answered' | 'buttons',
  ) {}

  /** `make` runs when the batch is written. If it gives nothing, the key is removed. */
  put(key: string, make: () => string | undefined): void {
    const at = Date.now();
    this.store.writeSoon((connection) => {
      const value = make();
      if (value === undefined) connection.run(`DELETE FROM ${this.table} WHERE key = ?`, key);
      else connection.run(`INSERT OR REPLACE INTO ${this.table} VALUES (?, ?, ?)`, key, at, value);
    });
  }

  get(key: string): string | undefined {
    const sql = `SELECT value FROM ${this.table} WHERE key = ?`;
    return this.store.attempt(() => this.store.read<Pick<Shelved, 'value'>>(sql, key))?.[0]?.value;
  }

  /** The oldest of them first. */
  latest(count: number): Shelved[] {
    const sql = `SELECT * FROM ${this.table} ORDER BY at DESC LIMIT ${count}`;
    return this.store.attempt(() => this.store.read<Shelved>(sql))?.reverse() ?? [];
  }
}
