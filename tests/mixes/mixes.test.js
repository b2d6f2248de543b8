// Every mix of a release's agent, SaaS and Connector with today's, on data and sessions that the release made.
import { randomInt } from 'node:crypto';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../support/ports.js';
import { spawnNode, untilAnswering } from '../support/processes.js';
import { tempDir } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { CHECKOUT, folderOf, RELEASES } from './release.js';

const PASSWORD = 'plum-kettle-orbit-velvet-7';
const API_KEY = 'the-public-api-key';
const KEYS = `--id 1 --public-key ${API_KEY} --private-key the-private-key`;
const AGES = ['old', 'new'];
const MIXES = AGES.flatMap((agent) =>
  AGES.flatMap((saas) => AGES.map((connector) => ({ agent, saas, connector }))),
);

const first = await freePort(3);
const PORTS = { saas: first, connector: first + 1, agent: first + 2 };
const urlOf = (part) => `http://127.0.0.1:${PORTS[part]}`;
const CONFIG = JSON.stringify({
  apiKey: API_KEY,
  saasUrl: urlOf('saas'),
  siteUrl: urlOf('agent'),
  vendor: {
    namespace: 'acme-shop',
    title: 'Acme',
    email: 'support@example.com',
    website: urlOf('connector'),
    supportUrl: urlOf('connector'),
  },
});

/** The three parts on one data folder, each from the build that `builds` names for it. */
function installation(builds, TL_DATA_DIR, env) {
  const spawn = (part, args, input) =>
    spawnNode(
      args,
      {
        TL_DATA_DIR,
        TL_ALLOW_PRIVATE_NETWORK: 'true',
        TL_SAAS_URL: urlOf('saas'),
        PORT: String(PORTS[part]),
        BUILD: builds[part],
        CONFIG,
        ...env,
      },
      { input },
    );
  const command = (part, line, input) =>
    spawn(part, [join(builds[part], 'bin/trustedlogin.js'), part, ...line.split(' ')], input);
  const running = [];
  return {
    async run(part, line, input) {
      const { code, stdout, stderr } = await command(part, line, input).exited;
      if (code !== 0) throw new Error(`${part} ${line}: ${stderr}`);
      return stdout;
    },
    async start() {
      for (const part of Object.keys(PORTS)) {
        running.push(
          part === 'agent' ? spawn(part, [join(CHECKOUT, 'tests/mixes/site.js')]) : command(part, 'serve'),
        );
      }
      await Promise.all(Object.keys(PORTS).map((part, at) => untilAnswering(urlOf(part), running[at])));
    },
    stop: () => Promise.all(running.map((each) => each.stop())),
  };
}

const panel = () => new Visitor({ 'x-admin': 'yes' }).get(`${urlOf('agent')}/trustedlogin/acme-shop`);
const grant = async (fields) => (await (await panel()).submit('Grant access', fields)).value('tl-access-key');
const revoke = async () => (await panel()).submit('Revoke access');
const ask = async (cookie) => {
  const { status, html } = await new Visitor({ cookie }).get(urlOf('agent'), { follow: false });
  return status === 200 ? html : status < 500 ? 'out' : status;
};

const paste = async (connectorCookie, key) =>
  (await new Visitor({ cookie: connectorCookie }).get(urlOf('connector'))).submit('Log in', { key });

/** Gives the site's cookies, and the form that got them. */
async function logIn(connectorCookie, key) {
  const { url, fields } = (await paste(connectorCookie, key)).form('Continue');
  const browser = new Visitor();
  const relay = await browser.post(url, fields, { headers: { 'sec-fetch-site': 'cross-site' } });
  await relay.submit('Continue');
  return { cookie: await browser.jar.getCookieString(url), url, fields };
}

describe.each(Object.keys(RELEASES))('beside release %s', (version) => {
  const builds = { old: folderOf(version), new: CHECKOUT };
  /** Passes, notices and the vendor's ending of sessions came with 1.1.0. */
  const after100 = (mix, ...parts) => version !== '1.0.0' || parts.every((part) => mix[part] === 'new');
  const made = { folder: mkdtempSync(join(tmpdir(), 'trustedlogin-mixes-')) };
  afterAll(() => rmSync(made.folder, { recursive: true, force: true }));

  beforeAll(async () => {
    const old = installation({ agent: builds.old, saas: builds.old, connector: builds.old }, made.folder);
    await old.run('saas', `team create --name Acme ${KEYS}`);
    await old.run(
      'connector',
      'user add sam@example.com --role support --name Sam --password-file -',
      PASSWORD,
    );
    try {
      await old.start();
      await old.run('connector', `team add ${KEYS}`);
      const sam = new Visitor();
      await (await sam.get(urlOf('connector'))).submit('Sign in', {
        email: 'sam@example.com',
        password: PASSWORD,
      });
      made.sam = await sam.jar.getCookieString(urlOf('connector'));
      made.key = await grant();
      made.session = (await logIn(made.sam, made.key)).cookie;
    } finally {
      await old.stop();
    }
  });

  async function startMix(mix, env) {
    const folder = tempDir();
    cpSync(made.folder, folder, { recursive: true });
    const parts = installation(
      Object.fromEntries(Object.entries(mix).map(([part, age]) => [part, builds[age]])),
      folder,
      env,
    );
    onTestFinished(parts.stop);
    await parts.start();
    return parts;
  }

  it.each(MIXES)(
    'the $agent agent, $saas SaaS and $connector Connector grant, log in and revoke',
    async (mix) => {
      const parts = await startMix(mix);
      const again = await logIn(made.sam, made.key);
      expect([await ask(made.session), await ask(again.cookie)]).toEqual(['Sam', 'Sam']);
      expect((await panel()).value('tl-access-key')).toBe(made.key);
      await revoke();
      for (const cookie of [made.session, made.session, again.cookie, again.cookie])
        expect(await ask(cookie)).toBe('out');
      // The host's own cookie, as the old release stored it or the new one learnt it, does not reach the host.
      const hosts = new Visitor({ cookie: /sid=[^;]+/.exec(made.session)[0] });
      expect((await hosts.get(urlOf('agent'), { follow: false })).status === 401).toBe(
        version === '1.0.0' && mix.agent === 'old',
      );
      expect((await paste(made.sam, made.key)).text).toContain('was revoked');

      expect((await panel()).text.includes('The login service cannot read them')).toBe(
        after100(mix, 'agent', 'connector'),
      );
      const key = await grant({ message: 'The checkout fails' });
      if (after100(mix, 'connector')) await parts.run('connector', 'team set-inbox 1 on');
      expect((await panel()).text.includes('They have been told')).toBe(
        after100(mix, 'agent', 'saas', 'connector'),
      );
      const fresh = await logIn(made.sam, key);
      expect((await new Visitor({ cookie: made.sam }).get(`${urlOf('connector')}/activity`)).text).toContain(
        'The checkout fails',
      );
      expect(await ask(fresh.cookie)).toBe('Sam');
      expect((await new Visitor().post(fresh.url, fresh.fields)).status).toBe(403);
      expect(await parts.run('connector', `check ${key}`)).toContain(fresh.url);
      await revoke();
      expect([await ask(fresh.cookie), await ask(fresh.cookie)]).toEqual(['out', 'out']);
      expect(Object.keys(fresh.fields).includes('pass')).toBe(after100(mix, 'agent', 'connector'));
    },
  );

  it.each(MIXES.filter(({ agent }) => agent === 'new'))(
    'the new agent asks before a login, and takes the longest texts, with the $saas SaaS and $connector Connector',
    async (mix) => {
      await startMix(mix);
      await revoke();
      const noise = (length) =>
        String.fromCharCode(...Array.from({ length }, () => 0x4e00 + randomInt(20_000)));
      const key = await grant({
        approval: 'on',
        message: noise(2000),
        send_diagnostics: 'on',
        diagnostics: noise(4000),
      });
      const { cookie } = await logIn(made.sam, key);
      expect(await ask(cookie)).toBe('out');
      await (await panel()).submit('Approve');
      const browser = new Visitor();
      await browser.get(`${urlOf('agent')}/trustedlogin/acme-shop/waiting`, {
        headers: { cookie },
        follow: false,
      });
      expect(await ask(await browser.jar.getCookieString(urlOf('agent')))).toBe('Sam');
    },
  );

  it.each(MIXES.filter(({ agent, connector }) => agent === 'new' && connector === 'old'))(
    'a tenant grants, and support logs in, through the $saas SaaS and the old Connector',
    async (mix) => {
      await startMix(mix, { TENANT: 'Blue Bakery' });
      const { cookie, url } = await logIn(made.sam, await grant());
      expect([url, await ask(cookie)]).toEqual([expect.stringMatching(/\/t\/\w{24}\/login$/), 'Sam']);
      await revoke();
      expect(await ask(cookie)).toBe('out');
    },
  );

  it.each(MIXES.filter(({ connector }) => connector === 'old'))(
    'a pause by hand on the $saas SaaS ends an old session on the $agent agent unless one is of 1.0.0',
    async (mix) => {
      const parts = await startMix(mix);
      await parts.run('saas', 'team pause 1');
      await new Visitor().get(`${urlOf('agent')}/sweep`);
      expect(await ask(made.session)).toBe(after100(mix, 'agent', 'saas') ? 'out' : 'Sam');
    },
  );
});
