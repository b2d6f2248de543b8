import {
  createNumberedTable,
  type Migration,
  primary,
  type Queries,
  required,
} from '@trustedlogin-node/database';
import type { ServiceTables } from '@trustedlogin-node/service';
import type { Generated } from 'kysely';

export interface ConnectorTables extends ServiceTables {
  /** The one with the highest `rank` is published and signs; all of them open envelopes. */
  vendorKeys: { keyId: string; material: string; rank: number; addedAt: number };
  teams: {
    accountId: number;
    name: string;
    /** Encrypted JSON: the team's keys, help-desk secrets and shop. */
    secrets: string;
    /** A JSON list. */
    approvedRoles: string;
    status: 'unchecked' | 'connected' | 'failed';
    statusDetail: string;
  };
  /** `edition` numbers the upload that a row came with. */
  licenses: { accountId: number; edition: number; emailHash: string; license: string };
  /** People whose sessions the SaaS has yet to be told to end. */
  endOrders: { id: Generated<number>; accountId: number; userId: number; userName: string };
  activity: {
    id: Generated<number>;
    at: number;
    userName: string;
    userEmail: string;
    accountId: number;
    teamName: string;
    siteUrl: string;
    reference: string;
    /** Encrypted: the customer's message and diagnostics. */
    notes: string;
  };
}

export type Tx = Queries<ConnectorTables>;

/** Parents before children. */
export const CONNECTOR_TABLES = [
  'vendorKeys',
  'teams',
  'licenses',
  'activity',
  'endOrders',
] satisfies (keyof ConnectorTables)[];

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
        .addColumn('accountId', 'bigint', (column) =>
          column.notNull().references('teams.accountId').onDelete('cascade'),
        )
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
      .addColumn('accountId', 'bigint', (column) =>
        column.notNull().references('teams.accountId').onDelete('cascade'),
      )
      .addColumn('userId', 'bigint', required)
      .addColumn('userName', 'text', required)
      .execute(),

  async ({ schema }) => {
    await schema
      .alterTable('licenses')
      .addColumn('edition', 'integer', (column) => column.notNull().defaultTo(0))
      .execute();
    await schema.createIndex('licensesByEdition').on('licenses').columns(['accountId', 'edition']).execute();
  },
];
