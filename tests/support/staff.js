import { Visitor } from './visitor.js';
import { hex } from './wire.js';

export const isSignedIn = async ({ url }, person) =>
  (await person.get(`${url}/account`)).url.endsWith('/account');

/** A link that sends a secret. Its ciphertext is random, which the Connector cannot tell. */
export async function secretLinkOf(connector, person, fields) {
  const proofs = { link: hex(32), proof: hex(32) };
  const box = Buffer.from(hex(50)).toString('base64');
  const form = await person.get(`${connector.url}/secrets`);
  const made = await form.submit('Create link', { ...proofs, box, hours: 720, ...fields });
  const path = new URL(JSON.parse(made.html).url).pathname;
  const open = (at = connector) => new Visitor().get(at.url + path);
  return {
    path,
    box,
    proofs,
    works: async (at) => (await open(at)).status === 200,
    reveal: async (at) => JSON.parse((await (await open(at)).submit('Reveal', proofs)).html).box,
  };
}

/** Logs in to a grant from the Connector, and then speaks to the SaaS as its site would. Nothing if that is refused. */
export async function customerSessionOf(person, wire, known) {
  const grant = known ?? (await wire.grant());
  const start = await person.get(new URL(person.page.url).origin);
  if ((await start.submit('Log in to the site', { key: grant.accessKey })).status !== 200) return undefined;
  const receipt = (await wire.verify(grant)).headers.get('x-tl-receipt');
  return {
    async isOpen() {
      const sessions = [{ id: 'one', name: 'Someone', receipt }];
      return (
        (await wire.asClient(`sites/${grant.secretId}/check-sessions`, { sessions })).body.ended.length === 0
      );
    },
  };
}
