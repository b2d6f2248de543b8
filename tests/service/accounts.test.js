import { DAY_MS, HOUR_MS } from '@trustedlogin-node/protocol';
import { createLink, requireUser, resetPassword, resetSecondStep } from '@trustedlogin-node/service';
import { describe, expect, it } from 'vitest';
import { DATABASES, testClock } from '../support/scratch.js';
import { enrol, PASSWORD, signIn, startSaas } from '../support/services.js';
import { Visitor } from '../support/visitor.js';
import { clientHeaders, sealedGrant } from '../support/wire.js';

const EMAIL = 'owner@example.com';
const OTHER_PASSWORD = 'walnut-ferry-cobalt-drum-3';

describe.each(DATABASES)('accounts on %s', (database) => {
  async function setUp(env) {
    const clock = testClock();
    const saas = await startSaas({ database, clock, env });
    await saas.addPerson(EMAIL);
    const isIn = async (visitor) => (await visitor.get(saas.url)).text.includes('New team');
    const tryPassword = async (fields, headers) =>
      (await new Visitor(headers).get(`${saas.url}/sign-in`)).submit('Sign in', {
        email: EMAIL,
        password: 'wrong',
        ...fields,
      });
    return {
      clock,
      saas,
      isIn,
      tryPassword,
      enrolled: async () => enrol(await signIn(saas.url, EMAIL), clock),
    };
  }

  it('stores Argon2id, and gives one answer for a wrong password and an unknown address', async () => {
    const { saas, tryPassword } = await setUp();
    expect((await saas.core.db.read.selectFrom('users').selectAll().execute())[0].passwordHash).toMatch(
      /^\$argon2id\$/,
    );
    const [wrong, unknown] = [await tryPassword(), await tryPassword({ email: 'nobody@example.com' })];
    expect([wrong.status, wrong.text]).toEqual([401, unknown.text]);
    expect(wrong.form('Sign in').fields).toMatchObject({ email: EMAIL, password: '' });
  });

  it('lets nobody past the password without the second step, or with a used code', async () => {
    const { clock, saas, isIn, enrolled } = await setUp();
    const early = await signIn(saas.url, EMAIL);
    expect(await isIn(early)).toBe(false);
    const owner = await enrolled();
    expect([await isIn(owner), await isIn(early)]).toEqual([true, false]);

    const later = await signIn(saas.url, EMAIL);
    expect((await later.get(`${saas.url}/account/two-step`)).text).toContain('Enter your code');
    expect((await later.page.submit('Continue', { code: owner.code() })).text).toContain('already used');
    clock.advance(30_000);
    await later.page.submit('Continue', { code: owner.code().replace(/^.../, '$& ') });
    expect(await isIn(later)).toBe(true);
  });

  it('takes each recovery code once, until new ones are made', async () => {
    const { clock, saas, enrolled } = await setUp();
    const owner = await enrolled();
    const statusWith = async (code) =>
      (await (await signIn(saas.url, EMAIL)).page.submit('Continue', { code })).status;
    const [first, second] = owner.recoveryCodes;
    expect([await statusWith(first.toUpperCase()), await statusWith(first)]).toEqual([200, 422]);
    clock.advance(30_000);
    const fresh = await (await owner.get(`${saas.url}/account`)).submit('Make new', { code: owner.code() });
    expect([
      await statusWith(second),
      await statusWith(fresh.root.querySelector('pre').text.split('\n')[0]),
    ]).toEqual([422, 200]);
  });

  it('ends a sign-in at sign-out, after twelve hours, and elsewhere when the password changes', async () => {
    const { clock, saas, isIn, enrolled } = await setUp();
    const owner = await enrolled();
    const copyOf = (visitor) => Object.assign(new Visitor(), { jar: visitor.jar.cloneSync() });
    const elsewhere = copyOf(owner);
    const account = await owner.get(`${saas.url}/account`);
    expect(
      (await account.submit('Change password', { current: 'wrong', password: OTHER_PASSWORD })).text,
    ).toContain('current password is wrong');
    await account.submit('Change password', { current: PASSWORD, password: OTHER_PASSWORD });
    expect([await isIn(owner), await isIn(elsewhere)]).toEqual([true, false]);

    clock.advance(12 * HOUR_MS);
    expect(await isIn(owner)).toBe(false);
    clock.advance(-1);
    const stolen = copyOf(owner);
    await (await owner.get(saas.url)).submit('Sign out');
    expect(await isIn(stolen)).toBe(false);
  });

  it('recovers a lost password, which still needs the device, and a lost device', async () => {
    const { saas, isIn, enrolled, tryPassword } = await setUp();
    const owner = await enrolled();
    const user = await requireUser(saas.core, EMAIL);
    const link = await resetPassword(saas.core, user);
    expect([await isIn(owner), (await tryPassword({ password: PASSWORD })).status]).toEqual([false, 401]);
    expect(
      (await (await owner.get(link)).submit('Save password', { password: OTHER_PASSWORD })).text,
    ).toContain('Enter your code');
    expect((await owner.get(link)).status).toBe(404);
    await resetSecondStep(saas.core, user);
    expect((await tryPassword({ password: OTHER_PASSWORD })).text).toContain('Set up two-step sign-in');
  });

  it('spends an invitation once, not by a look or a weak password, and not after a week', async () => {
    const { clock, saas } = await setUp();
    const [link, late] = await Promise.all(
      ['new', 'late'].map((name) =>
        createLink(saas.core, { purpose: 'invitation', email: `${name}@example.com`, terms: {} }),
      ),
    );
    const pages = await Promise.all([new Visitor().get(link), new Visitor().get(link)]);
    for (const [password, problem] of [
      ['x7$kQ!2mZp9', '12 to 256'],
      ['password1234', 'too easy'],
      ['new@example.com', 'too easy'],
    ]) {
      const refused = await pages[0].submit('Create account', { name: 'New', password });
      expect([refused.status, refused.text, refused.form('Create account').fields.name]).toEqual([
        422,
        expect.stringContaining(problem),
        'New',
      ]);
    }
    const results = await Promise.all(
      pages.map((page) =>
        page.submit('Create account', { name: 'New', email: 'other@example.com', password: PASSWORD }),
      ),
    );
    expect(results.map(({ status }) => status).sort()).toEqual([200, 404]);
    expect((await requireUser(saas.core, 'new@example.com')).name).toBe('New');
    clock.advance(7 * DAY_MS);
    expect((await new Visitor().get(late)).status).toBe(404);
  });

  it('has open registration only by the setting', async () => {
    expect((await new Visitor().get(`${(await setUp()).saas.url}/register`)).status).toBe(404);
    const { saas } = await setUp({ TL_OPEN_REGISTRATION: 'true' });
    const register = async (email) =>
      (await new Visitor().get(`${saas.url}/register`)).submit('Create account', {
        email,
        name: 'New',
        password: OTHER_PASSWORD,
      });
    expect([(await register('new@example.com')).text, (await register(EMAIL)).status]).toEqual([
      expect.stringContaining('Set up two-step'),
      409,
    ]);
  });

  it('limits guesses at a password by the forwarded address only behind a trusted proxy', async () => {
    for (const [TL_TRUSTED_PROXIES, fromElsewhere] of [
      ['127.0.0.0/8', 200],
      ['', 429],
    ]) {
      const { tryPassword } = await setUp({ TL_RATE_LIMIT: 'on', TL_TRUSTED_PROXIES });
      const from = (address) => ({ 'x-forwarded-for': `198.51.100.7, ${address}` });
      for (let tries = 0; tries < 10; tries++) await tryPassword({}, from('203.0.113.1'));
      expect((await tryPassword({ password: PASSWORD }, from('203.0.113.1'))).status).toBe(429);
      expect((await tryPassword({ password: PASSWORD }, from('203.0.113.2'))).status).toBe(fromElsewhere);
    }
  });

  it('takes a forwarded address without its port', async () => {
    const saas = await startSaas({ env: { TL_TRUSTED_PROXIES: '127.0.0.1, 10.0.0.1' } });
    const wire = await saas.newTeam();
    for (const [hops, address] of [
      ['198.51.100.4:50211', '198.51.100.4'],
      ['[2001:db8::4]:50211, 10.0.0.1:443', '2001:db8::4'],
      ['2001:db8::1:443', '2001:db8::1:443'],
    ]) {
      const headers = { ...clientHeaders(wire.keys), 'x-forwarded-for': hops };
      await wire.call('POST', 'sites', headers, sealedGrant(wire.vendor.publicKey).body);
      expect((await saas.events(wire)).at(-1).address).toBe(address);
    }
  });

  it('limits guesses at a code, however often the password is given', async () => {
    const { clock, saas, enrolled } = await setUp({ TL_RATE_LIMIT: 'on' });
    const owner = await enrolled();
    for (let tries = 0; tries < 10; tries++)
      await (await signIn(saas.url, EMAIL)).page.submit('Continue', { code: 'wrong' });
    clock.advance(30_000);
    expect(
      (await (await signIn(saas.url, EMAIL)).page.submit('Continue', { code: owner.code() })).status,
    ).toBe(429);
  });
});
