import {
  createNumberedTable,
  type Migration,
  primary,
  type Queries,
  required,
} from '@trustedlogin-node/database';
import { ownedByUser } from '@trustedlogin-node/service';
import { type ColumnDefinitionBuilder, sql } from 'kysely';

const unique = (column: ColumnDefinitionBuilder) => column.notNull().unique();
const zero = (column: ColumnDefinitionBuilder) => column.notNull().defaultTo(0);

export const SAAS_MIGRATIONS: Migration[] = [
  async (tx) => {
    const { schema } = tx;
    const index = (table: string, ...columns: string[]) =>
      schema
        .createIndex(`${table}_by_${columns.join('_')}`)
        .on(table)
        .columns(columns);
    // A team's rows have no foreign key: there can be millions, so they go in batches after the team itself.
    const ofTeam = (table: string) => createNumberedTable(tx, table).addColumn('teamId', 'bigint', required);

    const statements = [
      createNumberedTable(tx, 'teams')
        .addColumn('accountId', 'bigint', unique)
        .addColumn('name', 'text', required)
        .addColumn('apiKeyHash', 'text', unique)
        .addColumn('bearerHash', 'text', required)
        .addColumn('tokenHash', 'text', required)
        .addColumn('endpoint', 'text')
        .addColumn('ticketsRequired', 'integer', required)
        .addColumn('pausedUntil', 'bigint', required)
        .addColumn('webhook', 'text')
        .addColumn('clientWebhookUrl', 'text')
        .addColumn('createdAt', 'bigint', required),
      schema
        .createTable('members')
        .addColumn('teamId', 'bigint', (column) =>
          column.notNull().references('teams.id').onDelete('cascade'),
        )
        .addColumn('userId', 'bigint', ownedByUser)
        .addColumn('role', 'text', required)
        .addPrimaryKeyConstraint('membersKey', ['userId', 'teamId']),
      index('members', 'teamId'),

      ofTeam('grants')
        .addColumn('secretId', 'text', unique)
        .addColumn('keyHash', 'text', required)
        .addColumn('state', 'text', required)
        .addColumn('siteUrl', 'text', required)
        .addColumn('reference', 'text', required)
        .addColumn('createdAt', 'bigint', required)
        .addColumn('expiresAt', 'bigint')
        .addColumn('sweepAt', 'bigint')
        .addColumn('fetched', 'integer', zero)
        .addColumn('envelope', 'text'),
      // It holds all that a lookup needs, which spares reading the row and its envelope.
      index('grants', 'keyHash', 'secretId', 'state', 'expiresAt'),
      index('grants', 'teamId', 'state', 'id'),
      index('grants', 'sweepAt'),
      index('grants', 'teamId', 'siteUrl').where(sql.ref('fetched'), '=', 1),

      schema
        .createTable('nonces')
        .addColumn('nonceId', 'text', primary)
        .addColumn('expiresAt', 'bigint', required),
      index('nonces', 'expiresAt'),
      schema
        .createTable('tickets')
        .addColumn('grantId', 'bigint', required)
        .addColumn('userId', 'text', required)
        .addColumn('userName', 'text', required)
        .addColumn('expiresAt', 'bigint', required)
        .addPrimaryKeyConstraint('ticketsKey', ['grantId', 'userId']),
      schema
        .createTable('bruteForceReports')
        .addColumn('teamId', 'bigint', required)
        .addColumn('siteUrl', 'text', required)
        .addColumn('at', 'bigint', required)
        .addPrimaryKeyConstraint('bruteForceReportsKey', ['teamId', 'siteUrl']),

      ofTeam('attempts')
        .addColumn('attemptId', 'text', unique)
        .addColumn('grantId', 'bigint', required)
        .addColumn('at', 'bigint', required)
        .addColumn('code', 'text', required)
        .addColumn('reason', 'text', required)
        .addColumn('siteUrl', 'text', required)
        .addColumn('attemptedAt', 'text', required)
        .addColumn('userAgent', 'text', required)
        .addColumn('address', 'text', required)
        .addColumn('identifierHash', 'text', required),
      index('attempts', 'teamId', 'id'),
      index('attempts', 'grantId', 'id'),
      index('attempts', 'at'),

      ofTeam('events')
        .addColumn('uid', 'text', required)
        .addColumn('type', 'text', required)
        .addColumn('at', 'bigint', required)
        .addColumn('secretId', 'text', required)
        .addColumn('siteUrl', 'text', required)
        .addColumn('actor', 'text', required)
        .addColumn('address', 'text', required)
        .addColumn('detail', 'text', required)
        .addColumn('shipAt', 'bigint'),
      index('events', 'teamId', 'id'),
      index('events', 'shipAt').where('shipAt', 'is not', null),
      schema
        .createTable('dailyCounts')
        .addColumn('teamId', 'bigint', required)
        .addColumn('day', 'integer', required)
        .addColumn('type', 'text', required)
        .addColumn('shard', 'integer', required)
        .addColumn('count', 'integer', required)
        .addPrimaryKeyConstraint('dailyCountsKey', ['teamId', 'day', 'type', 'shard']),

      ofTeam('outbox')
        .addColumn('kind', 'text', required)
        .addColumn('payload', 'text', required)
        .addColumn('dueAt', 'bigint', required)
        .addColumn('tries', 'integer', zero),
      index('outbox', 'kind', 'dueAt'),
      ofTeam('deliveries')
        .addColumn('at', 'bigint', required)
        .addColumn('eventUid', 'text', required)
        .addColumn('type', 'text', required)
        .addColumn('tries', 'integer', required)
        .addColumn('outcome', 'text', required)
        .addColumn('detail', 'text', required),
      index('deliveries', 'teamId', 'id'),
      index('deliveries', 'at'),
    ];
    for (const statement of statements) await statement.execute();
  },

  async (tx) => {
    const { schema } = tx;
    const db = tx as unknown as Queries<Record<string, Record<string, unknown>>>;
    // Few rows, since a ticket lasts ten minutes. SQLite cannot change a primary key in place.
    const tickets = await db.selectFrom('tickets').selectAll().execute();
    const statements = [
      schema.dropTable('tickets'),
      schema
        .createTable('tickets')
        .addColumn('grantId', 'bigint', required)
        .addColumn('userId', 'text', required)
        .addColumn('ticketId', 'text', required)
        .addColumn('userName', 'text', required)
        .addColumn('candidates', 'text')
        .addColumn('expiresAt', 'bigint', required)
        .addPrimaryKeyConstraint('ticketsKey', ['grantId', 'userId', 'ticketId']),
      ...tickets.map((ticket) => db.insertInto('tickets').values({ ...ticket, ticketId: '' })),

      schema.alterTable('teams').addColumn('endOrders', 'bigint', zero),
      schema
        .createTable('endOrders')
        .addColumn('teamId', 'bigint', (column) =>
          column.notNull().references('teams.id').onDelete('cascade'),
        )
        .addColumn('userId', 'text', required)
        .addColumn('userName', 'text', required)
        .addColumn('number', 'bigint', required)
        .addPrimaryKeyConstraint('endOrdersKey', ['teamId', 'userId']),
    ];
    for (const statement of statements) await statement.execute();

    // A team that is paused by hand already gets the order that pausing now gives.
    const paused = await db
      .updateTable('teams')
      .set({ endOrders: 1 })
      .where('pausedUntil', '=', Number.MAX_SAFE_INTEGER)
      .returning('id')
      .execute();
    for (const { id } of paused)
      await db.insertInto('endOrders').values({ teamId: id, userId: '', userName: '', number: 1 }).execute();
  },

  async ({ schema }) => {
    const empty = (column: ColumnDefinitionBuilder) => column.notNull().defaultTo('');
    const statements = [
      schema.alterTable('teams').addColumn('passkeysRequired', 'integer', zero),
      // A fetch is the nearest thing to a login that earlier grants have on record.
      schema.alterTable('grants').renameColumn('fetched', 'used'),
      ...['source', 'loginSource'].map((name) => schema.alterTable('grants').addColumn(name, 'text', empty)),
      ...['hasPaused', 'bytes'].map((name) => schema.alterTable('grants').addColumn(name, 'integer', zero)),
    ];
    for (const statement of statements) await statement.execute();
  },
  async (tx) => {
    const { schema } = tx;
    const statements = [
      schema.alterTable('grants').addColumn('sendsNotices', 'integer', zero),
      schema.alterTable('grants').addColumn('present', 'text'),
      schema.alterTable('grants').addColumn('presentAt', 'bigint', zero),
      createNumberedTable(tx, 'notices')
        .addColumn('teamId', 'bigint', required)
        .addColumn('secretId', 'text', required)
        .addColumn('kind', 'text', required)
        .addColumn('sealed', 'text')
        .addColumn('at', 'bigint', required),
      schema.createIndex('noticesByTeam').on('notices').columns(['teamId', 'id']),
      schema.createIndex('noticesByTime').on('notices').column('at'),
      schema
        .createIndex('extensionsByGrant')
        .on('notices')
        .column('secretId')
        .where(sql.ref('kind'), '=', 'extended'),
    ];
    for (const statement of statements) await statement.execute();
  },
  async ({ schema }) => {
    const statements = [
      schema.alterTable('events').addColumn('proved', 'integer', zero),
      schema.dropIndex('outbox_by_kind_dueAt'),
      schema.createIndex('outboxByTeam').on('outbox').columns(['kind', 'teamId', 'dueAt']),
    ];
    for (const statement of statements) await statement.execute();
  },
  async ({ schema }) => {
    const numbers = { hostKeyEra: 1, hostCalls: 6000, hostMegabytes: 200, tenantPercent: 10 };
    const statements = [
      ...['hostKeyHash', 'oldHostKeyHash'].map((name) => schema.alterTable('teams').addColumn(name, 'text')),
      ...Object.entries(numbers).map(([name, value]) =>
        schema.alterTable('teams').addColumn(name, 'integer', (column) => column.notNull().defaultTo(value)),
      ),
      schema.alterTable('grants').addColumn('hostKeyEra', 'integer', zero),
    ];
    for (const statement of statements) await statement.execute();
  },
];
