// What the Connector does with a browser's proofs and ciphertext. The encryption itself is tested in Chromium.

import { randomBytes } from 'node:crypto';
import { DAY_MS, HOUR_MS } from '@trustedlogin-node/protocol';
import { requireUser, sweepJob } from '@trustedlogin-node/service';
import { describe, expect, it } from 'vitest';
import { setDisabled } from '../../apps/connector/src/people/people.ts';
import { endExpiredLinks } from '../../apps/connector/src/secrets/links.ts';
import { removeTeam } from '../../apps/connector/src/teams/store.ts';
import { bytesBelow, DATABASES } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { hex } from '../support/wire.js';
import { startConnectorWorld } from '../support/world.js';

const boxOf = (bytes) => randomBytes(bytes).toString('base64');

function countInFiles(connector, pieces) {
  const stored = bytesBelow(connector.env.TL_DATA_DIR);
  return pieces.filter((piece) => stored.includes(piece)).length;
}

async function setUp(database) {
  const world = await startConnectorWorld({ database });
  const { connector, support, publicUrl } = world;
  const list = (person = support) => person.get(`${connector.url}/secrets`);

  /** Gives the link's page as its holder has it, which can be used again and again. */
  async function create(fields, path = '') {
    const made = { link: hex(32), proof: hex(32), ...(!path && { box: boxOf(100) }), ...fields };
    const reply = await (await support.get(`${connector.url}/secrets${path}`)).submit('Create link', made);
    if (reply.status !== 200) return reply;
    const url = JSON.parse(reply.html).url.replace(publicUrl, connector.url);
    const page = await new Visitor().get(url);
    async function use(changes) {
      const { status, html } = await page.submit(path ? 'Send' : 'Reveal', {
        link: made.link,
        proof: made.proof,
        ...changes,
      });
      return { status, ...JSON.parse(html) };
    }
    return { ...made, url, use, status: reply.status };
  }
  const boxes = async () =>
    (
      await connector.core.db.read
        .selectFrom('secretLinks')
        .select('box')
        .where('box', 'is not', null)
        .execute()
    ).map(({ box }) => box);
  return { ...world, list, create, boxes, ask: (fields) => create(fields, '/ask') };
}

describe.each(DATABASES)('on %s', (database) => {
  it('is spent by no look, and of readers at once one wins', async () => {
    const { create, list, boxes } = await setUp(database);
    const { url, use, box } = await create();
    for (const method of ['GET', 'HEAD', 'GET']) expect((await fetch(url, { method })).status).toBe(200);
    const replies = await Promise.all(Array.from({ length: 6 }, () => use()));
    expect(replies.map((reply) => reply.box ?? reply.status).sort()).toEqual(
      [box, ...Array(5).fill(410)].sort(),
    );
    expect([(await list()).text.match(/Opened 20\d\d.*?127\.0\.0\.1/g).length, await boxes()]).toEqual([
      1,
      [],
    ]);
  });

  it('is destroyed by five wrong passphrases, however fast, and by no number of wrong links', async () => {
    const { create, list, boxes } = await setUp(database);
    const { use } = await create({ hasPassphrase: 'true', opens: 'often' });
    const wrong = (count, field) =>
      Promise.all(Array.from({ length: count }, () => use({ proof: hex(32), [field]: hex(32) })));
    await wrong(8, 'link');
    await wrong(4, 'proof');
    expect([(await use()).status, (await use()).status]).toEqual([200, 200]);
    expect((await wrong(3, 'proof')).filter(({ message }) => message.includes('last wrong'))).toHaveLength(1);
    expect([(await use()).status, await boxes(), (await list()).text]).toEqual([
      410,
      [],
      expect.stringContaining('Destroyed by wrong guesses'),
    ]);
  });

  it('lasts a day unless its maker says otherwise, destroys it or leaves', async () => {
    const { create, ask, list, boxes, clock, connector, asAdmin } = await setUp(database);
    const [daily, brief] = [await create({ opens: 'often', hours: undefined }), await create({ hours: 1 })];
    const [long, asked, destroyed] = [
      await create({ hours: 720 }),
      await ask({ hours: 720 }),
      await create(),
    ];
    const admin = await asAdmin();
    const { url } = (await list()).form('Destroy');
    expect((await admin.post(url, (await list(admin)).form('Sign out').fields)).status).toBe(404);
    await (await list()).submit('Destroy');
    expect([
      (await destroyed.use()).status,
      (await create({ hours: 721 })).status,
      (await create({ hours: 0 })).status,
    ]).toEqual([410, 422, 422]);

    clock.advance(HOUR_MS);
    expect((await brief.use()).status).toBe(410);
    clock.advance(23 * HOUR_MS - 1);
    expect((await daily.use()).status).toBe(200);
    clock.advance(1);
    expect((await daily.use()).status).toBe(410);

    await setDisabled(connector.core, await requireUser(connector.core, 'support@example.com'), true);
    expect([(await long.use()).status, (await asked.use({ box: boxOf(100) })).status]).toEqual([410, 410]);
    await endExpiredLinks(connector.core);
    expect(await boxes()).toEqual([]);
    clock.advance(30 * DAY_MS);
    await sweepJob(connector.core).run();
    expect(await connector.count('secretLinks')).toBe(0);
  });

  it("takes one answer, which neither the link's holder nor another team gets back", async () => {
    const { ask, list, connector, boxes } = await setUp(database);
    expect((await ask({ team: 2 })).status).toBe(403);
    const { use, url, link, proof } = await ask();
    expect((await use({ box: boxOf(64 * 1024 + 61) })).message).toContain('at most 64 KB');
    const replies = await Promise.all([1, 2, 3].map(() => use({ box: boxOf(100) })));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 410, 410]);

    const sales = await connector.signInAs('sales@example.com', ['sales']);
    const { fields } = (await list(sales)).form('Sign out');
    const refusals = [
      await sales.post(`${url}/reveal`, { ...fields, link, proof }),
      await sales.post((await list()).form('Reveal').url, fields),
    ];
    expect([...refusals.map(({ status }) => status), (await list(sales)).rows()]).toEqual([410, 404, []]);
    const colleague = await connector.signInAs('two@example.com');
    expect([(await (await list(colleague)).submit('Reveal')).text, (await boxes()).length]).toEqual([
      expect.stringContaining('is damaged'),
      1,
    ]);
  });
});

it.each(['spent', 'expired'])("leaves no byte of what is %s in SQLite's files", async (ending) => {
  const { create, boxes, clock, connector } = await setUp();
  const links = [await create({ box: boxOf(64 * 1024 + 28) }), await create()];
  expect((await create({ box: boxOf(64 * 1024 + 29) })).status).toBe(422);
  const pieces = (await boxes()).flatMap((box) =>
    box.match(/.{32}/g).filter((_, position) => position % 20 === 0),
  );
  const left = () => countInFiles(connector, pieces);
  expect(left()).toBeGreaterThan(100);
  if (ending === 'spent') for (const { use } of links) await use();
  clock.advance(DAY_MS);
  await endExpiredLinks(connector.core);
  expect(left()).toBe(0);
});

it("leaves no byte of a removed team's answers in SQLite's files", async () => {
  const { ask, boxes, connector } = await setUp();
  await (await ask()).use({ box: boxOf(8000) });
  const pieces = (await boxes())[0].match(/.{32}/g);
  const left = () => countInFiles(connector, pieces);
  expect(left()).toBeGreaterThan(100);
  await removeTeam(connector.core, { accountId: 1 });
  expect([await boxes(), left()]).toEqual([[], 0]);
});
