// Each table is described once, beside its type. Copying, key rotation and sweeping all follow the description.

import { DAY_MS } from '@trustedlogin-node/protocol';
import type { Selectable } from 'kysely';
import type { ServiceSettings } from '../settings.ts';

type Column<Row> = keyof Row & string;

/** A row is deleted once `column` has reached `cutoff`, which is by default the present. */
export interface Lapse<Row> {
  column: Column<Row>;
  cutoff?(now: number, settings: ServiceSettings): number;
  /** Only rows that have one of these values. */
  only?: [column: Column<Row>, values: string[]];
  /** The column has no index but rises with the key, so the oldest rows are the first. */
  inKeyOrder?: boolean;
}

export interface TableDescription<Row> {
  /** The columns by which an index finds a row. */
  key: [Column<Row>, ...Column<Row>[]];
  lapses: Lapse<Row> | 'never';
  /** The columns under the master key, each with the context that ties a value to its row. */
  encrypted?: { [Name in Column<Row>]?: (row: Row) => string };
}

/** Describes every table, or it does not compile. List parents before children: tables are copied in this order. */
export type Described<Tables> = { [Name in keyof Tables]: TableDescription<Selectable<Tables[Name]>> };

/** For code that works on whichever table is described. */
export type AnyRow = Record<string, string | number | null>;
export type AnyTables = Record<string, AnyRow>;

export const atExpiry = { column: 'expiresAt' } as const;

export const olderThan = <const Name extends string>(column: Name, ms: number) => ({
  column,
  cutoff: (now: number) => now - ms,
});

export const afterRetention = {
  column: 'at',
  cutoff: (now: number, { retentionDays }: ServiceSettings) => now - retentionDays * DAY_MS,
} as const;
