import { createNumberedTable, type Migration, primary, required } from '@trustedlogin-node/database';
import type { ColumnDefinitionBuilder, Generated } from 'kysely';

/** SQLite has no booleans, so both databases hold 0 or 1. */
export type Bit = 0 | 1;

export const bit = (value: boolean): Bit => (value ? 1 : 0);

export interface ServiceTables {
  properties: { name: string; value: string };
  rateLimits: { key: string; hits: number; expiresAt: number };
  users: {
    id: Generated<number>;
    email: string;
    name: string;
    /** A JSON list. */
    roles: string;
    passwordHash: string | null;
    /** Issuer and subject at the identity provider. */
    ssoId: string | null;
    totpSecret: string | null;
    /** The last time step whose code was accepted. */
    totpStep: Generated<number>;
    disabled: Generated<Bit>;
    createdAt: number;
  };
  recoveryCodes: { codeHash: string; userId: number };
  sessions: { tokenHash: string; userId: number; secondStepDone: Bit; expiresAt: number };
  links: {
    tokenHash: string;
    purpose: 'setup' | 'invitation' | 'reset';
    email: string | null;
    /** JSON: the roles or the team that the link confers. */
    terms: string;
    expiresAt: number;
  };
}

/** Parents before children, the order in which they can be copied. */
export const SERVICE_TABLES = [
  'properties',
  'rateLimits',
  'users',
  'recoveryCodes',
  'sessions',
  'links',
] satisfies (keyof ServiceTables)[];

export const ownedByUser = (column: ColumnDefinitionBuilder) =>
  column.notNull().references('users.id').onDelete('cascade');

export const SERVICE_MIGRATIONS: Migration[] = [
  async (tx) => {
    const { schema } = tx;
    const statements = [
      schema
        .createTable('properties')
        .addColumn('name', 'text', primary)
        .addColumn('value', 'text', required),
      schema
        .createTable('rateLimits')
        .addColumn('key', 'text', primary)
        .addColumn('hits', 'integer', required)
        .addColumn('expiresAt', 'bigint', required),
      schema.createIndex('rateLimitsByExpiry').on('rateLimits').column('expiresAt'),
      createNumberedTable(tx, 'users')
        .addColumn('email', 'text', (column) => column.notNull().unique())
        .addColumn('name', 'text', required)
        .addColumn('roles', 'text', required)
        .addColumn('passwordHash', 'text')
        .addColumn('ssoId', 'text', (column) => column.unique())
        .addColumn('totpSecret', 'text')
        .addColumn('totpStep', 'bigint', (column) => column.notNull().defaultTo(0))
        .addColumn('disabled', 'integer', (column) => column.notNull().defaultTo(0))
        .addColumn('createdAt', 'bigint', required),
      schema
        .createTable('recoveryCodes')
        .addColumn('codeHash', 'text', primary)
        .addColumn('userId', 'bigint', ownedByUser),
      schema
        .createTable('sessions')
        .addColumn('tokenHash', 'text', primary)
        .addColumn('userId', 'bigint', ownedByUser)
        .addColumn('secondStepDone', 'integer', required)
        .addColumn('expiresAt', 'bigint', required),
      schema
        .createTable('links')
        .addColumn('tokenHash', 'text', primary)
        .addColumn('purpose', 'text', required)
        .addColumn('email', 'text')
        .addColumn('terms', 'text', required)
        .addColumn('expiresAt', 'bigint', required),
    ];
    for (const statement of statements) await statement.execute();
  },
];
