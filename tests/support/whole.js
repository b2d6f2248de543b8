import { collectorOf } from '../../apps/connector/src/notices/collect.ts';
import { relay } from './servers.js';
import { Visitor } from './visitor.js';
import { startConnectorWorld, startSite } from './world.js';

/** All three parts. The site reaches the SaaS through `siteLink`, and the Connector through `link`. */
export async function startWholeWorld({ config, ...options } = {}) {
  const world = await startConnectorWorld(options);
  const siteLink = await relay(world.saas.url);
  const base = { ...world.base, saasUrl: siteLink.url };
  const site = await startSite(base, { config });

  /** Takes a hand-off to the site, in a browser without scripts. */
  async function enter(handOff, at = site, browser = new Visitor()) {
    const page = await browser.post(at.loginUrl, handOff.form('Continue').fields);
    return Object.assign(browser, { page, next: () => browser.get(`${at.url}/admin`) });
  }

  return {
    ...world,
    base,
    site,
    siteLink,
    enter,
    collect: () => collectorOf(world.connector.core).round(),
    inbox: (query = '', person = world.support) => person.get(`${world.connector.url}/inbox${query}`),
    logIn: async (key, fields) =>
      enter(await (await world.support.get(world.connector.url)).submit('Log in', { key, ...fields })),
  };
}

export const entriesOf = (inbox) =>
  inbox.root
    .querySelectorAll('.tl-items > li')
    .map(({ structuredText }) => structuredText.replace(/\s+/g, ' '));
