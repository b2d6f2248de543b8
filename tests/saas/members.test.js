import { describe, expect, it } from 'vitest';
import { DATABASES } from '../support/scratch.js';
import { enrol, PASSWORD, signIn, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';

describe.each(DATABASES)('members on %s', (database) => {
  async function setUp() {
    const saas = await startSaas({ database });
    const owner = await saas.newOwner('owner@example.com');
    const invite = async (email, role, by = owner) =>
      (await (await by.get(`${saas.url}/teams/1/members`)).submit('Make invitation', { email, role })).value(
        'invitation',
      );
    const join = async (link) => {
      const visitor = new Visitor();
      visitor.page = await (await visitor.get(link)).submit('Create account', {
        name: 'Newcomer',
        password: PASSWORD,
      });
      return enrol(visitor);
    };
    return { saas, owner, invite, join };
  }

  it('lets a member read and revoke, and change nothing else', async () => {
    const { saas, owner, invite, join } = await setUp();
    const member = await join(await invite('Member@Example.com', 'member'));
    const grant = await owner.wire.grant();
    const grants = await member.get(`${saas.url}/teams/1/grants`);
    const { _csrf } = grants.form('Revoke').fields;
    const owners = saas.routes.filter((route) =>
      /^(GET|POST) \/teams\/:accountId\/(members|webhooks|settings)/.test(route),
    );
    expect(owners.length).toBeGreaterThan(10);
    for (const [method, path] of owners.map((route) => route.replace(':accountId', 1).split(' '))) {
      expect(
        (await (method === 'GET' ? member.get(saas.url + path) : member.post(saas.url + path, { _csrf })))
          .status,
        path,
      ).toBe(403);
    }
    await grants.submit('Revoke');
    expect((await owner.wire.fetch(grant)).status).toBe(404);
    expect((await saas.events(owner.wire)).at(-2)).toMatchObject({
      type: 'grant.revoked',
      actor: 'member@example.com',
    });
  });

  it('adds an existing account only when it is signed in, and never resets its password', async () => {
    const { saas, owner, invite } = await setUp();
    const other = await saas.newOwner('other@example.com', 'Other');
    const link = await invite('other@example.com', 'member');
    const token = new URL(link).searchParams.get('token');
    const stranger = new Visitor();
    const { _csrf } = (await stranger.get(link)).form('Sign in').fields;
    await stranger.post(`${saas.url}/join`, {
      _csrf,
      token,
      name: 'x',
      password: 'another-long-password-9-zebra',
    });
    expect((await owner.get(link)).text).toContain('This invitation is for other@example.com');
    expect((await signIn(saas.url, 'other@example.com')).page.text).toContain('Enter your code');

    expect(
      (await (await other.get(link)).submit('Accept')).rows().map(([name, , role]) => `${name} ${role}`),
    ).toEqual(['Acme member', 'Other owner']);
    expect((await other.get(link)).status).toBe(404);
  });

  it('keeps an owner, and withdraws the invitations of one who is removed', async () => {
    const { saas, owner, invite, join } = await setUp();
    expect((await (await owner.open('/members')).submit('Remove')).text).toContain('A team needs an owner');
    const second = await join(await invite('a-second@example.com', 'owner'));
    const backDoor = await invite('back-door@example.com', 'owner', second);
    await (await owner.open('/members')).submit('Remove');
    expect([
      (await second.get(`${saas.url}/teams/1`)).text,
      (await new Visitor().get(backDoor)).status,
    ]).toEqual([expect.stringContaining('Lost your password'), 404]);

    const link = await invite('late@example.com', 'member');
    await (await owner.open('/members')).submit('Withdraw');
    expect((await new Visitor().get(link)).status).toBe(404);
  });
});
