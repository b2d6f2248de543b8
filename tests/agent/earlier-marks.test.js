// Release 1.1.0 kept the hashes of the host's credentials in its ledger.
import { hash } from 'node:crypto';
import { expect, it } from 'vitest';
import { cookiesOf, statusOf } from '../support/clients.js';
import { hex } from '../support/wire.js';
import { startAgentWorld, startSite } from '../support/world.js';

const markOf = (value, name = '') =>
  `${value.length}:${hash('sha256', `${name}=${value}`, 'base64url').slice(0, 22)}`;

const LONG_NAME = 'samantha-of-acme-support';

it.each([
  ['declared', { cookies: ['sid', 'user_name'] }],
  ['not declared', undefined],
])(
  'what it remembered holds with credentials %s, before and after it moves to the log',
  async (_, credentials) => {
    const { site, base, logIn } = await startAgentWorld();
    const key = await site.grant();
    const [byCookie] = [await logIn(key), await logIn(key)];
    const [sid, token, oldSid, oldToken] = [hex(16), hex(16), hex(16), hex(16)];
    const ledger = await site.ledger();
    const [second, first] = ledger.grants[0].sessions;
    const cookies = ['sid', 'user_name'].map((name) => ({ name, path: '/' }));
    const issued = [
      {
        tokenHash: first.tokenHash,
        marks: [markOf(sid), markOf('sam', 'user_name'), markOf(LONG_NAME, 'user_name')],
        cookies,
        recognised: true,
      },
      { tokenHash: second.tokenHash, marks: [markOf(token)], cookies: [], refreshes: true },
      { tokenHash: hex(32), marks: [markOf(oldSid), markOf(oldToken)], cookies, refreshes: true, left: true },
    ].map((each) => ({ at: 0, ...each }));
    await site.agent.close();
    const { store } = site.settings;
    await store.swap(
      'acme-shop:grants',
      await store.get('acme-shop:grants'),
      JSON.stringify({ ...ledger, version: 2, issued }),
    );
    const { ours } = await cookiesOf(byCookie, site.url);

    // The first cannot write, so it has only the ledger to go by. The last has only the log.
    const readOnly = {
      ...store,
      append: (log, ...rest) =>
        log.endsWith(':credentials') ? Promise.reject(new Error('Full')) : store.append(log, ...rest),
    };
    for (const each of [readOnly, store, store]) {
      const { url, agent } = await startSite(base, {
        config: { ...site.settings, credentials, store: each },
      });
      const admin = `${url}/admin`;
      const statuses = [
        ...[`${ours}; sid=${sid}`, `sid=${sid}`, 'user_name=sam', `sid=${oldSid}`, 'user_name=kim'].map(
          (cookie) => statusOf(admin, { cookie }),
        ),
        ...[token, oldToken, sid].map((value) => statusOf(`${admin}?token=${value}`)),
      ];
      expect(await Promise.all(statuses)).toEqual([200, 307, 307, 307, 401, 200, 403, 401]);
      const byLongName = ['user_name', 'greeting'].map((name) =>
        statusOf(admin, { cookie: `${name}=${LONG_NAME}` }),
      );
      expect(await Promise.all(byLongName)).toEqual([307, 401]);
      await agent.sweep();
    }
    expect(Object.keys(await site.ledger())).toEqual(['version', 'salt', 'grants']);
  },
);
