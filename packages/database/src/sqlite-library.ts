import type { QueryResult } from 'kysely';

/** How rows come out of native code. */
export type Crossing = 'one row' | 'cursor' | 'json';

export type Execute = (parameters: unknown[], single: boolean) => QueryResult<unknown>;

/** One open connection, in either library. */
export interface SqliteHandle {
  readonly inTransaction: boolean;
  /** The `synchronous` pragma under which `commit` is durable. */
  readonly synchronous: 'full' | 'normal';
  exec(sql: string): void;
  /** Waits for the disk on another thread. */
  commit(): Promise<void>;
  checkpoint(): Promise<void>;
  prepare(sql: string, crossing: Crossing): Execute;
  close(): void;
}

/** A process must open a file through one library only: two would not see each other's locks. */
export type SqliteLibrary = (file: string) => SqliteHandle;

export const CHECKPOINT = 'pragma wal_checkpoint(passive)';

export function rowMaker(columns: string[]) {
  const names = columns.map((name) => name.replace(/_([a-z])/g, (_, letter) => letter.toUpperCase()));
  return (values: unknown) => {
    const row: Record<string, unknown> = {};
    for (const [position, name] of names.entries()) row[name] = (values as unknown[])[position];
    return row;
  };
}
