// The customer and the support user, at the demo's shop and at any Connector.
import { expect } from 'vitest';
import { DEMO } from '../../apps/cli/src/demo/seed.ts';
import { send } from '../support/send.js';
import { Visitor } from '../support/visitor.js';

export const SHOP = 'http://127.0.0.1:4002';

export const untilReady = (url) =>
  expect
    .poll(() => send(`${url}/readyz`).then(({ status }) => status, String), {
      timeout: 180_000,
      interval: 500,
    })
    .toBe(200);

async function panel() {
  await untilReady(SHOP);
  const { email, password } = DEMO.siteAdmin;
  return (await new Visitor().get(`${SHOP}/trustedlogin/acme-widgets`)).submit('Sign in', {
    email,
    password,
  });
}

export const grant = async () => (await (await panel()).submit('Grant access')).value('tl-access-key');

export async function signInAsSupport(connector) {
  const { email, password } = DEMO.supportUser;
  const visitor = new Visitor();
  const page = await (await visitor.get(`${connector}/sign-in`)).submit('Sign in', { email, password });
  return Object.assign(visitor, { page });
}

/** Gives the shop's admin page, as support sees it. */
export async function logIn(connector, key) {
  const { page } = await signInAsSupport(connector);
  const landed = await (await page.submit('Log in to the site', { key })).submit('Continue');
  expect([landed.url, landed.text]).toEqual([`${SHOP}/admin`, expect.stringContaining('Access ends')]);
  return landed;
}

/** Ends the session of `landed`, and the key with it. */
export async function revoke(connector, key, landed) {
  await (await panel()).submit('Revoke access');
  expect((await landed.submit('Save')).status).toBe(403);
  await expect(logIn(connector, key)).rejects.toThrow('No "Continue" button');
}
