// Grants that are not proved. A stranger's junk is among them, and so are customers who are still waiting.

import { actAs, containsText, NEWEST, SWEEP_BATCH } from '@trustedlogin-node/service';
import { recordEvent } from '../audit/record.ts';
import type { Actor } from '../core/rights.ts';
import { asOwner } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import type { Tx } from '../core/tables.ts';
import type { Team } from '../core/team.ts';
import { discardEnvelope } from '../envelopes/envelopes.ts';
import { leaveNotice } from '../notices/notices.ts';

/** How many of the newest live grants are looked at. More would hold up every other request on SQLite. */
const WINDOW_ROWS = 20_000;
const MOST_SOURCES = 50;

export interface UnusedFilter {
  text: string;
  source?: string;
  /** The newest that the owner saw, so that a customer who grants meanwhile is spared. */
  upTo?: number;
}

function unused(db: Tx, team: Team, { text, source, upTo = NEWEST }: UnusedFilter) {
  const newest = db
    .selectFrom('grants')
    .select(['id', 'siteUrl', 'reference', 'source', 'used', 'bytes', 'createdAt'])
    .where('teamId', '=', team.id)
    .where('state', '=', 'live')
    .where('hostKeyEra', '!=', team.hostKeyEra)
    .where('id', '<=', upTo)
    .orderBy('id', 'desc')
    .limit(WINDOW_ROWS);
  return db
    .selectFrom(newest.as('newest'))
    .where('used', '=', 0)
    .$if(source !== undefined, (query) => query.where('source', '=', source ?? ''))
    .$if(text !== '', (query) => query.where(containsText(['siteUrl', 'reference', 'source'], text)));
}

/** The networks that made the most come first. */
export const unusedBySource = ({ db }: Saas, team: Team, text: string) =>
  unused(db.read, team, { text })
    .select(({ fn }) => [
      'source',
      fn.countAll<number>().as('count'),
      fn.sum<number>('bytes').as('bytes'),
      fn.max('id').as('upTo'),
      fn.max('createdAt').as('newestAt'),
      fn.min('siteUrl').as('sample'),
    ])
    .groupBy('source')
    .orderBy('count', 'desc')
    .limit(MOST_SOURCES)
    .execute();

/** Deletes them outright, with one event for each batch: an event for each grant would only be more junk. Says how many. */
export async function clearUnused(saas: Saas, team: Team, filter: UnusedFilter, by: Actor): Promise<number> {
  const ids = (await unused(saas.db.read, team, filter).select('id').execute()).map(({ id }) => id);
  let cleared = 0;
  for (let start = 0; start < ids.length; start += SWEEP_BATCH) {
    const batch = ids.slice(start, start + SWEEP_BATCH);
    cleared += await actAs(saas, asOwner(team, by), async (tx) => {
      const grants = await tx
        .deleteFrom('grants')
        .where('id', 'in', batch)
        .where('used', '=', 0)
        .where('hostKeyEra', '!=', team.hostKeyEra)
        .returning(['id', 'envelope', 'teamId', 'secretId', 'sendsNotices'])
        .execute();
      if (grants.length === 0) return 0;
      await tx
        .deleteFrom('attempts')
        .where(
          'grantId',
          'in',
          grants.map(({ id }) => id),
        )
        .execute();
      for (const { envelope } of grants) await discardEnvelope(saas, tx, team.id, envelope);
      for (const grant of grants) if (grant.sendsNotices) await leaveNotice(saas, tx, grant, 'revoked');
      await recordEvent(saas, tx, team, {
        type: 'grant.cleared',
        detail: `${grants.length} from ${filter.source || 'an unknown network'}`,
        ...by,
      });
      return grants.length;
    });
  }
  return cleared;
}
