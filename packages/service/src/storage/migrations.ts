import type { Queries } from '@trustedlogin-node/database';
import { createNumberedTable, type Migration, primary, required } from '@trustedlogin-node/database';
import type { ColumnDefinitionBuilder } from 'kysely';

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

  async (tx) => {
    const { schema } = tx;
    const add = (table: string, name: string, type: 'integer' | 'text', start: number | string) =>
      schema.alterTable(table).addColumn(name, type, (column) => column.notNull().defaultTo(start));
    const db = tx as unknown as Queries<Record<string, Record<string, unknown>>>;
    const statements = [
      ...['epoch', 'passwordKept', 'passkeyCount'].map((name) => add('users', name, 'integer', 0)),
      add('sessions', 'method', 'text', 'password'),
      add('sessions', 'byPasskey', 'integer', 0),
      ...['address', 'userAgent'].map((name) => add('sessions', name, 'text', '')),
      db
        .updateTable('sessions')
        .set({ method: 'sso' })
        .where(
          'userId',
          'in',
          db
            .selectFrom('users')
            .select('id')
            .where('ssoId', 'is not', null)
            .where('passwordHash', 'is', null),
        ),
      schema
        .createTable('passkeys')
        .addColumn('credentialId', 'text', primary)
        .addColumn('userId', 'bigint', ownedByUser)
        .addColumn('name', 'text', required)
        .addColumn('publicKey', 'text', required)
        .addColumn('counter', 'bigint', required)
        .addColumn('secondStepOnly', 'integer', required)
        .addColumn('createdAt', 'bigint', required),
      schema.createIndex('passkeysByUser').on('passkeys').column('userId'),
      schema
        .createTable('challenges')
        .addColumn('challengeHash', 'text', primary)
        .addColumn('expiresAt', 'bigint', required),
      createNumberedTable(tx, 'mails')
        .addColumn('order', 'text', required)
        .addColumn('dueAt', 'bigint', required)
        .addColumn('tries', 'integer', (column) => column.notNull().defaultTo(0)),
    ];
    for (const statement of statements) await statement.execute();
  },

  ({ schema }) =>
    schema
      .alterTable('passkeys')
      .addColumn('transports', 'text', (column) => column.notNull().defaultTo('[]'))
      .execute(),
];
