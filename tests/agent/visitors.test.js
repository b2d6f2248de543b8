import { expect, it, vi } from 'vitest';
import { Visitor } from '../support/visitor.js';
import { startAgentWorld } from '../support/world.js';

const SUPPORT = { id: 7, name: 'Support', grantId: 'acme-shop:0123456789abcdef' };
const VISITOR = { id: 1, name: 'Visitor' };

function failing() {
  throw new Error('The host has a fault');
}

it.each([
  ['names a visitor', () => VISITOR, 401],
  ['names a visitor later', async () => VISITOR, 401],
  ['throws', failing, 401],
  ['rejects', async () => failing(), 401],
  ['names the support user', () => SUPPORT, 403],
  ['names the support user later', async () => SUPPORT, 403],
])('asks once a currentUser that %s', async (_, answer, status) => {
  const currentUser = vi.fn(answer);
  const { site } = await startAgentWorld({
    hooks: { currentUser, signIn() {} },
    config: { credentials: { cookies: ['session'] } },
  });
  // The first request also waits for the agent's first look at its store.
  for (const count of [1, 2]) {
    const page = await new Visitor({ cookie: 'session=some-value' }).get(`${site.url}/admin`);
    expect([page.status, currentUser.mock.calls.length]).toEqual([status, count]);
  }
});
