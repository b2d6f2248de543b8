import { DAY_MS } from '@trustedlogin-node/protocol';
import { deleteTeam, examineSaas } from '@trustedlogin-node/saas';
import { describe, expect, it } from 'vitest';
import { searchEvents } from '../../apps/saas/src/audit/search.ts';
import { DATABASES, testClock } from '../support/scratch.js';
import { startSaas } from '../support/services.js';
import { IS_REAL, newIndex } from './elasticsearch-server.js';

async function setUp(database) {
  const { standIn, index, client, link, env } = await newIndex();
  const clock = testClock();
  const saas = await startSaas({ database, clock, env });
  await expect.poll(() => saas.core.eventIndex.up).toBe(true);

  const indexed = async () => {
    clock.advance(2000);
    await client.indices.refresh({ index });
    return (await client.search({ index, size: 1000 })).hits.hits.map(({ _id }) => _id).sort();
  };
  const recorded = async (wire) => (await saas.events(wire)).map(({ uid }) => uid).sort();
  return { saas, clock, link, client, index, standIn, indexed, recorded, wire: await saas.newTeam() };
}

describe.each(DATABASES)(
  `audit events from %s in ${IS_REAL ? 'a real Elasticsearch' : 'the stand-in'}`,
  (database) => {
    it('ships every event under its own id, with an explicit mapping', async () => {
      const { wire, link, client, index, indexed, recorded } = await setUp(database);
      await wire.revoke(await wire.grant());
      await expect.poll(indexed).toEqual(await recorded(wire));
      const { mappings } = (await client.indices.getMapping({ index }))[index];
      expect(mappings).toMatchObject({
        dynamic: 'strict',
        properties: { teamId: { type: 'long' } },
      });
      expect(link.requests.find(({ method }) => method === 'PUT').body).toContain(
        '"text":{"type":"wildcard"}',
      );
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
      expect(link.requests.filter(({ body }) => body.includes('"value":"*'))).toHaveLength(3);
      expect(saas.core.eventIndex.up).toBe(true);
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

    it('is sent everything again once the index is deleted', async () => {
      const { saas, wire, client, index, indexed, recorded } = await setUp(database);
      await expect.poll(indexed).toHaveLength(2);
      await saas.runJobs();
      await client.indices.delete({ index });
      await expect.poll(indexed).toEqual(await recorded(wire));
    });

    it.skipIf(IS_REAL)('retries the items that a bulk request turned away', async () => {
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

const TEXTS = { type: 'team.changed', secretId: '', siteUrl: '', actor: '', address: '', detail: '' };

it('removes any number of events in bounded batches, and leaves the others', async () => {
  const { saas, client, index, link, indexed, recorded, wire } = await setUp();
  const add = async (teamId, at) => {
    const events = Array.from({ length: 2500 }, (_, id) => ({
      ...TEXTS,
      id,
      uid: `${teamId}-${id}`,
      teamId,
      at,
    }));
    expect((await saas.core.eventIndex.add(events)).stored).toHaveLength(2500);
    await client.indices.refresh({ index });
  };
  const gone = await saas.teamOf(await saas.newTeam());
  await expect.poll(indexed).toHaveLength(4);
  await add(gone.id, Date.now());
  await add(99, 1);
  await deleteTeam(saas.core, gone, {});
  await saas.runJobs();
  await expect.poll(indexed).toEqual(await recorded(wire));
  const sizes = link.requests.map(({ body }) => body.split('{"delete":').length - 1);
  expect(Math.max(...sizes)).toBe(1000);
});

it('passes doctor, which leaves nothing behind', async () => {
  const { saas, wire, indexed, recorded } = await setUp();
  await expect.poll(indexed).toEqual(await recorded(wire));
  expect(await examineSaas(saas.env)).toContainEqual(
    expect.objectContaining({ check: 'Elasticsearch', status: 'ok' }),
  );
  expect(await indexed()).toEqual(await recorded(wire));
});
