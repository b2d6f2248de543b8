import { createAgent } from '@trustedlogin-node/agent';
import { describe, expect, it } from 'vitest';
import { userOfCookie } from '../support/hosts.js';
import { Visitor } from '../support/visitor.js';
import { startAgentWorld, startSite, VENDOR } from '../support/world.js';

const langOf = (page, selector = 'html') => page.root.querySelector(selector).getAttribute('lang');

/** `admin.locale` is what `currentUser` says of the admin. */
async function setUp(config, hooks) {
  const [admin, notes] = [{}, []];
  const currentUser = ({ headers }) => {
    const user = userOfCookie(headers.cookie);
    return user && { ...user, ...admin };
  };
  const world = await startAgentWorld({
    config: { locale: 'auto', notify: (note) => notes.push(note), ...config },
    hooks: { currentUser, ...hooks },
  });
  const open = (language, path = '') => {
    world.site.admin.headers = language ? { 'accept-language': language } : {};
    return world.site.panel(path);
  };
  const grant = async (page, fields) =>
    (await page.submit(page.root.querySelector('form[action$="/grant"] > button').text, fields)).value(
      'tl-access-key',
    );
  return { ...world, admin, notes, open, grant };
}

const browserIn = (language) => new Visitor({ 'accept-language': language });

describe("with locale: 'auto'", () => {
  it("follows the user's locale, then the browser, whatever either holds", async () => {
    const { admin, open, site } = await setUp();
    for (const [locale, browser, lang, heading] of [
      [undefined, 'de-AT,en;q=0.5', 'de-AT', 'Zugriff für Acme Support gewähren'],
      ['en', 'de', 'en', 'Grant access to Acme Support'],
      ['de_DE', 'en', 'de-DE', 'Zugriff für Acme Support gewähren'],
      ['sv', 'de', 'de', 'Zugriff für Acme Support gewähren'],
      ['../../x', 'de', 'de', 'Zugriff für Acme Support gewähren'],
      [{ toString: null }, ';;q=,*', 'en', 'Grant access to Acme Support'],
      [7, undefined, 'en', 'Grant access to Acme Support'],
    ]) {
      admin.locale = locale;
      const page = await open(browser);
      expect([langOf(page), page.root.querySelector('h1').text]).toEqual([lang, heading]);
      expect(page.headers.get('cache-control')).toBe('no-store');
    }
    expect(site.agent.logs).toEqual([]);
  });

  it('gives readers at the same moment each their own language', async () => {
    const { site } = await setUp();
    const languages = ['de', 'en', 'de', 'en'];
    const pages = await Promise.all(
      languages.map((each) => site.admin.get(site.panelUrl, { headers: { 'accept-language': each } })),
    );
    expect(pages.map((page) => (page.text.includes('Zugriff') ? 'de' : 'en'))).toEqual(languages);
  });

  it('words errors, refusals, JSON and the check page too', async () => {
    const { site, open, link } = await setUp();
    const refused = await (await open('de')).submit('Zugriff gewähren', { message: 'x'.repeat(2001) });
    expect(refused.text).toContain('Das Feld „Nachricht“ darf höchstens 2000 Zeichen enthalten.');
    expect((await site.admin.post(`${site.panelUrl}/grant`)).text).toContain('Formular ist abgelaufen');
    expect((await browserIn('de').get(site.panelUrl)).text).toContain('Nur ein Administrator');
    expect((await open('de', '/refused?code=read_only')).text).toContain('erlaubt nur das Lesen');
    expect(JSON.parse((await open('de', '/api/trail?grantId=none')).html)).toEqual({
      error: 'not_found',
      message: 'Zu diesem Zugriff gibt es keinen Eintrag.',
    });
    link.intercept = () => ({ status: 500 });
    expect((await open('de', '/check')).text).toMatch(/Fehlgeschlagen Die technische Meldung lautet: \w/);
  });

  it("notifies in the granting admin's language, on any instance and whoever sets it off", async () => {
    const { site, base, admin, notes, open, grant, logIn } = await setUp();
    admin.locale = 'de';
    const key = await grant(await open('en'));
    const other = await startSite(base, { config: site.settings });
    await logIn(key, { at: other, visitor: browserIn('en') });
    await expect.poll(() => notes.length).toBe(1);
    await other.agent.revoke();
    await expect.poll(() => notes.length).toBe(2);
    expect(notes.map(({ locale, text }) => [locale, text.split('\n')[0]])).toEqual([
      ['de', 'Support one hat sich von 127.0.0.1 aus angemeldet.'],
      ['de', 'Diese Website hat den Zugriff widerrufen.'],
    ]);
    expect(notes[0].admin).toEqual({ id: 1, name: 'First admin' });
  });

  it('notifies in English of a grant that has no language, whatever support reads', async () => {
    const { site, base, notes, logIn } = await setUp();
    const earlier = await startSite(base, { config: { ...site.settings, locale: undefined } });
    await logIn(await earlier.grant(), { visitor: browserIn('de') });
    await expect.poll(() => notes[0]?.text).toContain('Support one logged in from');
  });

  it("keeps the direction of other people's words in an Arabic notification, whose subject is one line", async () => {
    const { notes, open, grant, logIn } = await setUp({ vendor: { displayName: 'Acme\nHelp' } });
    await logIn(await grant(await open('ar')), { name: 'Acme Inc.' });
    await expect
      .poll(() => notes[0]?.subject)
      .toContain('سجّل \u2068Acme Inc.\u2069 من \u2068Acme Help\u2069');
    expect(notes[0].text).toContain('\u2068127.0.0.1\u2069');
  });

  it("shows support the banner, refusals and the way out in support's language", async () => {
    const { site, logIn } = await setUp();
    const support = await logIn(await site.grant({ read_only: 'on' }), { visitor: browserIn('de') });
    expect([langOf(support.page, 'aside'), support.page.text]).toEqual([
      'de',
      expect.stringMatching(/endet in 7 Tagen \(\d+\. \S+ 20\d\d, \d+:\d\d UTC\)\. Er erlaubt nur das Lesen/),
    ]);
    expect((await support.post(`${site.url}/save`)).text).toContain('aber nicht, etwas zu ändern');
    const { banner } = JSON.parse((await support.get(`${site.panelUrl}/status`)).html);
    expect(banner).toMatchObject({ locale: 'de', dir: 'ltr', texts: { bannerLeft: 'noch {left}' } });
    expect((await support.page.submit('Abmelden')).text).toContain('Sie sind abgemeldet');
  });

  it("keeps a tenant's pages in its admin's language, and support's language out of its trail", async () => {
    const tenantOf = ({ url }) => (url.includes('/other') ? { id: 2, name: 'Two' } : { id: 1, name: 'One' });
    const { site, open, grant, handOffOf } = await setUp({}, { tenantOf });
    const offer = await open('de');
    expect(offer.text).toContain('Für One');
    const { url, fields } = await handOffOf(await grant(offer));
    const support = browserIn('de');
    expect((await support.post(url, fields)).text).toContain('Er gilt nur für One.');
    expect((await support.get(`${site.url}/other`)).text).toContain('für ein anderes Konto');
    const trail = `/activity?kind=requests&grant=${(await site.agent.accessOf(1)).grant.id}`;
    expect((await open('en', trail)).text).toContain('Tried to reach another account');
    expect((await open('de', trail)).text).toContain('Versuch, ein anderes Konto zu erreichen');
  });

  it("follows the user into an entry, and into a host's own page", async () => {
    const { site, admin } = await setUp();
    admin.locale = 'de';
    const opened = await site.admin.post(`${site.panelUrl}/open`);
    const cookie = opened.headers.getSetCookie()[0].split(';')[0];
    expect(langOf(await new Visitor({ cookie }).get(site.panelUrl))).toBe('de');
    const panel = (more) =>
      site.agent.renderPanel({ user: userOfCookie('user=admin'), cookie: '', returnTo: '/', ...more });
    expect(await panel({ acceptLanguage: 'de' })).toMatch(/^<div class="tl" lang="de".*Zugriff gewähren/s);
    expect(await panel({ acceptLanguage: 'ü\n€' })).toContain('Grant access');
  });

  it("takes a vendor's texts and labels for each language, also for one that is not shipped", async () => {
    const texts = {
      grant: 'Let us in',
      de: { grant: 'Hereinlassen', labels: { edit_posts: 'Beiträge ändern', editor: 'Redaktion' } },
      'de-CH': { who: 'Wär' },
      he: { grant: 'אשר' },
    };
    const { open } = await setUp({ texts, role: { name: 'editor', capabilities: ['edit_posts', 'read'] } });
    expect((await open('en')).text).toMatch(/based on editor\. Includes: edit posts, read\..*Let us in/);
    expect((await open('de')).text).toMatch(
      /Wer .*„Redaktion“\. Umfasst: Beiträge ändern und read\..*Hereinlassen/,
    );
    expect((await open('de-CH')).text).toMatch(/Wär .*Hereinlassen/);
    expect((await open('he')).html).toMatch(/<html lang="he" dir="rtl">.*אשר/s);
  });
});

it('stays in English, with nothing added, for a program that sets no locale', async () => {
  const { site, admin, notes, open, logIn } = await setUp({ locale: undefined });
  admin.locale = 'de';
  const key = (await (await open('de')).submit('Grant access')).value('tl-access-key');
  expect((await open('de')).html).toMatch(/<html lang="en">.*\d{4}-\d\d-\d\d \d\d:\d\d UTC/s);
  const support = await logIn(key, { visitor: browserIn('de') });
  expect(support.page.html).toContain('<aside class="tl tl-banner" aria-label="Support access">');
  await expect.poll(() => notes[0]?.text).toContain('logged in from');
  expect([notes[0].locale, (await site.ledger()).grants[0].locale]).toEqual([undefined, undefined]);
});

it("holds to a fixed locale, and keeps the pieces of sentences in a released program's texts", async () => {
  const texts = { roleCan: 'Darf $&', roleAdded: 'Dazu', since: 'Ab', grantedBy: 'Von', stateElsewhere: 'x' };
  const role = { name: 'editor', add: { debug: 'Fehlersuche' } };
  const { site, admin, open, grant, logIn } = await setUp({ locale: 'DE', texts, role });
  admin.locale = 'en';
  await logIn(await grant(await open('en')));
  const page = await open('en');
  expect(page.text).toMatch(/hat Zugriff.*Darf \$&: debug\..*Dazu debug: Fehlersuche.*Ab \d/);
  expect((await site.admin.get(site.url + page.link('Aktivität ansehen'))).text).toMatch(
    /Von First admin, \d/,
  );
});

it('keeps a fixed locale that is not shipped, for its own texts and for durations', async () => {
  const { open } = await setUp({ locale: 'sv', texts: { duration: 'Hur länge' } });
  const page = await open('de');
  expect([langOf(page), page.text]).toEqual(['sv', expect.stringMatching(/Hur länge.*7 d\S+.*Grant access/)]);
});

it.each([
  [{ locale: 'no such' }, /locale must be 'auto', or a language tag/],
  [{ texts: { de: { grnt: 'x' } } }, /texts\.de\.grnt names no text/],
  [{ texts: { de: 'x' } }, /texts\.de names no text/],
  [{ texts: { de: { grant: ' ' } } }, /texts\.de\.grant must/],
  [{ texts: { tooLong: { one: 'x' } } }, /texts\.tooLong /],
])('says what is wrong with %j', (config, message) => {
  const base = { apiKey: 'a'.repeat(16), saasUrl: 'https://saas.example', siteUrl: 'https://site.example' };
  expect(() => createAgent({ ...base, vendor: VENDOR, strict: true, ...config })).toThrow(message);
});
