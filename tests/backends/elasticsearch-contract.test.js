// Runs against the server at TEST_ELASTICSEARCH_URL, or else the stand-in.
import { Client } from '@elastic/elasticsearch';
import { DAY_MS } from '@trustedlogin-node/protocol';
import { deleteTeam } from '@trustedlogin-node/saas';
import { describe, expect, it, onTestFinished } from 'vitest';
import { searchEvents } from '../../apps/saas/src/audit/search.ts';
import { elasticsearchStandIn } from '../stand-ins/elasticsearch.js';
import { DATABASES, testClock } from '../support/scratch.js';
import { relay } from '../support/servers.js';
import { startSaas } from '../support/services.js';
import { hex } from '../support/wire.js';

const { TEST_ELASTICSEARCH_URL } = process.env;

async function setUp(database) {
  const standIn = TEST_ELASTICSEARCH_URL ? undefined : await elasticsearchStandIn();
  const node = TEST_ELASTICSEARCH_URL ?? standIn.url;
  const index = `test-${hex(4)}`;
  const client = new Client({ node });
  onTestFinished(() => client.indices.delete({ index }));
  const link = await relay(node);
  const clock = testClock();
  const saas = await startSaas({
    database,
    clock,
    env: { ELASTICSEARCH_URL: link.url, TL_ELASTICSEARCH_INDEX: index },
  });
  await saas.runJobs();

  const indexed = async () => {
    clock.advance(2000);
    await client.indices.refresh({ index });
    return (await client.search({ index, size: 1000 })).hits.hits.map(({ _id }) => _id).sort();
  };
  const recorded = async (wire) => (await saas.events(wire)).map(({ uid }) => uid).sort();
  return { saas, clock, link, client, index, standIn, indexed, recorded, wire: await saas.newTeam() };
}

describe.each(DATABASES)(
  `audit events from %s in ${TEST_ELASTICSEARCH_URL ? 'a real Elasticsearch' : 'the stand-in'}`,
  (database) => {
    it('ships every event under its own id, with an explicit mapping', async () => {
      const { wire, client, index, indexed, recorded } = await setUp(database);
      await wire.revoke(await wire.grant());
      await expect.poll(indexed).toEqual(await recorded(wire));
      const { mappings } = (await client.indices.getMapping({ index }))[index];
      expect(mappings).toMatchObject({
        dynamic: 'strict',
        properties: { teamId: { type: 'long' }, text: { type: 'wildcard' } },
      });
    });

    it("searches there, in pages, within one team, and takes a user's text as text", async () => {
      const { saas, wire, link, indexed } = await setUp(database);
      const other = await saas.newTeam();
      for (const name of ['Tea-1', 'tea-2', 'coffee', 'a*b', 'TEA-3'])
        await wire.grant({ siteUrl: `https://example.com/${name}` });
      await other.grant({ siteUrl: 'https://example.com/tea-4' });
      await expect.poll(indexed).toHaveLength(10);

      const search = async (text, page) =>
        searchEvents(saas.core, await saas.teamOf(wire), { text }, { limit: 2, ...page });
      const names = ({ rows }) => rows.map(({ siteUrl }) => siteUrl.split('/').at(-1));
      const first = await search('/Tea');
      expect(names(first)).toEqual(['TEA-3', 'tea-2']);
      expect(names(await search('/Tea', { before: first.older }))).toEqual(['Tea-1']);
      expect(names(await search('*'))).toEqual(['a*b']);
      expect(link.requests.filter(({ url }) => url.endsWith('/_search'))).toHaveLength(3);
    });

    it('stores each event once when replies are lost, and searches the database meanwhile', async () => {
      const { saas, wire, link, indexed, recorded } = await setUp(database);
      link.intercept = async (request, forward) => ({
        ...(await forward(request)),
        ...(request.method !== 'HEAD' && { status: 502 }),
      });
      await wire.grant({ siteUrl: 'https://needle.example' });
      await expect.poll(indexed).toEqual(await recorded(wire));
      expect(
        (await searchEvents(saas.core, await saas.teamOf(wire), { text: 'needle' }, { limit: 5 })).rows,
      ).toHaveLength(1);

      link.intercept = undefined;
      const waiting = () =>
        saas.core.db.read.selectFrom('events').select('id').where('shipAt', 'is not', null).execute();
      await expect.poll(() => indexed().then(waiting)).toEqual([]);
      expect(await indexed()).toEqual(await recorded(wire));
    });

    it("removes a deleted team's events, and those past their retention", async () => {
      const { saas, wire, clock, indexed, recorded } = await setUp(database);
      const other = await saas.newTeam();
      await expect.poll(indexed).toHaveLength(4);
      await deleteTeam(saas.core, await saas.teamOf(wire), {});
      await expect.poll(indexed).toEqual(await recorded(other));
      clock.advance(365 * DAY_MS);
      await saas.runJobs();
      expect([await indexed(), await recorded(other)]).toEqual([[], []]);
    });

    it.skipIf(TEST_ELASTICSEARCH_URL)('retries the items that a bulk request turned away', async () => {
      const { wire, standIn, indexed, recorded } = await setUp(database);
      const refused = new Set();
      standIn.refuse = ({ uid, type }) =>
        type === 'grant.created' && !refused.has(uid) && refused.add(uid) ? 429 : undefined;
      await wire.revoke(await wire.grant());
      await expect.poll(indexed).toEqual(await recorded(wire));
      expect(refused.size).toBe(1);
    });
  },
);
