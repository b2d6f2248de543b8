import type { Migration, Queries } from '@trustedlogin-node/database';
import { createNumberedTable, primary, required } from '@trustedlogin-node/database';
import type { ColumnDefinitionBuilder } from 'kysely';

const ofTeam = (column: ColumnDefinitionBuilder) =>
  column.notNull().references('teams.accountId').onDelete('cascade');
const zero = (column: ColumnDefinitionBuilder) => column.notNull().defaultTo(0);

export const CONNECTOR_MIGRATIONS: Migration[] = [
  async (tx) => {
    const { schema } = tx;
    const statements = [
      schema
        .createTable('vendorKeys')
        .addColumn('keyId', 'text', primary)
        .addColumn('material', 'text', required)
        .addColumn('rank', 'integer', required)
        .addColumn('addedAt', 'bigint', required),
      schema
        .createTable('teams')
        .addColumn('accountId', 'bigint', primary)
        .addColumn('name', 'text', required)
        .addColumn('secrets', 'text', required)
        .addColumn('approvedRoles', 'text', required)
        .addColumn('status', 'text', required)
        .addColumn('statusDetail', 'text', required),
      schema
        .createTable('licenses')
        .addColumn('accountId', 'bigint', ofTeam)
        .addColumn('emailHash', 'text', required)
        .addColumn('license', 'text', required),
      schema.createIndex('licensesByEmail').on('licenses').columns(['accountId', 'emailHash']),
      createNumberedTable(tx, 'activity')
        .addColumn('at', 'bigint', required)
        .addColumn('userName', 'text', required)
        .addColumn('userEmail', 'text', required)
        .addColumn('accountId', 'bigint', required)
        .addColumn('teamName', 'text', required)
        .addColumn('siteUrl', 'text', required)
        .addColumn('reference', 'text', required)
        .addColumn('notes', 'text', required),
      schema.createIndex('activityByTime').on('activity').column('at'),
    ];
    for (const statement of statements) await statement.execute();
  },

  (tx) =>
    createNumberedTable(tx, 'endOrders')
      .addColumn('accountId', 'bigint', ofTeam)
      .addColumn('userId', 'bigint', required)
      .addColumn('userName', 'text', required)
      .execute(),

  async ({ schema }) => {
    await schema.alterTable('licenses').addColumn('edition', 'integer', zero).execute();
    await schema.createIndex('licensesByEdition').on('licenses').columns(['accountId', 'edition']).execute();
  },
  async (tx) => {
    const { schema } = tx;
    const statements = [
      schema.alterTable('activity').addColumn('reason', 'text', (column) => column.notNull().defaultTo('')),
      createNumberedTable(tx, 'grants')
        .addColumn('accountId', 'bigint', ofTeam)
        .addColumn('grantHash', 'text', required)
        .addColumn('details', 'text')
        .addColumn('referenceHash', 'text')
        .addColumn('contactHash', 'text')
        .addColumn('expiresAt', 'bigint')
        .addColumn('sweepAt', 'bigint')
        .addColumn('state', 'text', required)
        .addColumn('dismissed', 'integer', zero),
      schema.createIndex('grantsByHash').on('grants').columns(['grantHash', 'accountId']).unique(),
      schema.createIndex('grantsByState').on('grants').columns(['state', 'dismissed', 'id']),
      schema.createIndex('grantsByReference').on('grants').column('referenceHash'),
      schema.createIndex('grantsByContact').on('grants').column('contactHash'),
      schema.createIndex('grantsBySweep').on('grants').column('sweepAt'),
      createNumberedTable(tx, 'announcements')
        .addColumn('accountId', 'bigint', ofTeam)
        .addColumn('grantId', 'bigint', required)
        .addColumn('channel', 'text', required)
        .addColumn('dueAt', 'bigint', required)
        .addColumn('tries', 'integer', zero),
    ];
    for (const statement of statements) await statement.execute();
  },
  async (tx) => {
    const { schema } = tx;
    const statements = [
      createNumberedTable(tx, 'secretLinks')
        .addColumn('linkId', 'text', (column) => column.notNull().unique())
        .addColumn('accountId', 'bigint', (column) =>
          column.references('teams.accountId').onDelete('cascade'),
        )
        .addColumn('makerId', 'bigint', required)
        .addColumn('makerName', 'text', required)
        .addColumn('label', 'text', required)
        .addColumn('once', 'integer', required)
        .addColumn('hasPassphrase', 'integer', required)
        .addColumn('linkHash', 'text', required)
        .addColumn('proofHash', 'text', required)
        .addColumn('guesses', 'integer', zero)
        .addColumn('state', 'text', required)
        .addColumn('box', 'text')
        .addColumn('visits', 'text', required)
        .addColumn('expiresAt', 'bigint', required)
        .addColumn('sweepAt', 'bigint', required),
      schema.createIndex('secretLinksBySweep').on('secretLinks').column('sweepAt'),
      schema
        .createTable('frames')
        .addColumn('frameHash', 'text', primary)
        .addColumn('accountId', 'bigint', ofTeam)
        .addColumn('provider', 'text', required)
        .addColumn('claims', 'text')
        .addColumn('expiresAt', 'bigint'),
      schema.createIndex('framesByExpiry').on('frames').column('expiresAt'),
    ];
    for (const statement of statements) await statement.execute();
  },
  async (tx) => {
    const { schema } = tx;
    const db = tx as unknown as Queries<Record<string, Record<string, unknown>>>;
    // An order must outlast its team, and SQLite cannot drop a foreign key in place.
    const orders = await db
      .selectFrom('endOrders')
      .select(['accountId', 'userId', 'userName'])
      .orderBy('id')
      .execute();
    const statements = [
      schema.dropTable('endOrders'),
      createNumberedTable(tx, 'endOrders')
        .addColumn('accountId', 'bigint', required)
        .addColumn('userId', 'bigint', required)
        .addColumn('userName', 'text', required),
      ...orders.map((order) => db.insertInto('endOrders').values(order)),
      schema
        .createTable('removedTeams')
        .addColumn('accountId', 'bigint', primary)
        .addColumn('keys', 'text', required)
        .addColumn('expiresAt', 'bigint', required),
      schema.alterTable('grants').addColumn('hostHash', 'text'),
      schema.createIndex('grantsByHost').on('grants').column('hostHash'),
    ];
    for (const statement of statements) await statement.execute();
  },
  async ({ schema }) => {
    const statements = [
      schema.alterTable('grants').addColumn('tenantHash', 'text'),
      schema.alterTable('activity').addColumn('tenant', 'text', (column) => column.notNull().defaultTo('')),
    ];
    for (const statement of statements) await statement.execute();
  },
];
