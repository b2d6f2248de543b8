import { ADMIN, type Connector, importTeams } from '@trustedlogin-node/connector';
import { createTeam, listTeams, type Saas } from '@trustedlogin-node/saas';
import { addUser, hasUsers } from '@trustedlogin-node/service';

/** Known to everyone, so only the `demo` commands ever store them. */
export const DEMO = {
  team: { accountId: 1, publicKey: 'demo-public-api-key', privateKey: 'demo-private-key-not-for-real-use' },
  siteAdmin: { name: 'Shop admin', email: 'admin@example.com', password: 'demo-teapot-harbour-41' },
  supportUser: { name: 'Support lead', email: 'support@example.com', password: 'demo-lantern-meadow-52' },
  teamOwner: { name: 'Team owner', email: 'owner@example.com', password: 'demo-compass-orchard-63' },
};

/** Does nothing where there are teams or accounts already, so it can neither repeat itself nor touch real data. */
export async function seedSaas(saas: Saas): Promise<void> {
  if ((await listTeams(saas)).length > 0 || (await hasUsers(saas.db.read))) return;
  const owner = await addUser(saas, DEMO.teamOwner);
  await createTeam(saas, { name: 'Acme Widgets', ...DEMO.team, ownerId: owner.id }, { actor: 'demo' });
}

export async function seedConnector(connector: Connector): Promise<void> {
  if (await hasUsers(connector.db.read)) return;
  await importTeams(connector, [{ ...DEMO.team, inbox: true }]);
  await addUser(connector, { ...DEMO.supportUser, roles: [ADMIN, 'support'] });
}
