import { Visitor } from './visitor.js';
import { sha256 } from './wire.js';
import { startSite, visitorAs } from './world.js';

export const tenantUrlOf = (name, origin = 'https://app.example') =>
  `${origin}/trustedlogin/acme-shop/t/${sha256(name).slice(0, 24)}/login`;

/** One address with the tenants in `names`, by id. The cookie `org` says whose a request is. */
export async function startTenantSite(base, names, config) {
  const tenantOf = ({ headers }) => {
    const id = /(?:^|; )org=(\w+)/.exec(headers.cookie ?? '')?.[1];
    return id && { id, name: names[id] };
  };
  const site = await startSite(base, { hooks: { tenantOf }, config });
  function panelOf(id, path = '') {
    const admin = visitorAs('admin', site.url);
    admin.jar.setCookieSync(`org=${id}; Path=/`, site.url);
    return admin.get(site.panelUrl + path);
  }
  return {
    ...site,
    panelOf,
    grantAs: async (id, fields) =>
      (await (await panelOf(id)).submit('Grant access', fields)).value('tl-access-key'),
    /** Takes a hand-off to the address that it names, and gives the page that support lands on. */
    enter(handOff) {
      const { url, fields } = handOff.form('Continue');
      return new Visitor().post(url, fields);
    },
  };
}
