import { fetchVendorSignatureKey } from '@trustedlogin-node/protocol';
import type { Environment, Finding } from '@trustedlogin-node/service';
import { Caution, examine, examineClock, examineService, Warnings } from '@trustedlogin-node/service';
import type { Saas } from './core/saas.ts';
import type { ElasticsearchSettings, VaultSettings } from './core/settings.ts';
import { readSaasSettings } from './core/settings.ts';
import { openSaas } from './open.ts';
import { listTeams } from './teams/store.ts';

/** A SaaS for many vendors would otherwise call them all. */
const MOST_TEAMS = 20;

async function tryVault(settings: VaultSettings): Promise<string> {
  const warnings = new Warnings({ warn: () => {}, info: () => {} });
  const vault = (await import('./envelopes/vault.ts')).openVault(settings, Date.now, warnings);
  const { problem } = await vault.check();
  if (problem) throw new Error(problem);
  if (warnings.all.length > 0) throw new Caution(warnings.all.join(' '));
  if ((await vault.limitsOfSecretId())?.known === false)
    throw new Caution(
      'It works, but does not tell whether VAULT_SECRET_ID expires. Load the present deploy/vault-policy.hcl.',
    );
  return 'It stores, returns and destroys a value.';
}

async function tryElasticsearch(settings: ElasticsearchSettings): Promise<string> {
  const index = (await import('./audit/elasticsearch.ts')).openElasticsearch(settings);
  // No team has the id 0.
  const blank = { id: 0, teamId: 0, secretId: '', siteUrl: '', actor: '', address: '', detail: '' };
  try {
    await index.prepare();
    const { refusal } = await index.add([{ ...blank, uid: 'doctor', type: 'team.changed', at: 0 }]);
    if (refusal) throw new Error(refusal);
    await index.search(0, {}, { limit: 1, before: 1 });
    await index.removeTeam(0);
    return 'It takes, searches and removes events.';
  } finally {
    await index.close();
  }
}

async function examineConnectors(saas: Saas): Promise<Finding[]> {
  const publicOnly = !saas.settings.allowPrivateNetwork;
  const teams = await listTeams(saas);
  const findings = await Promise.all(
    teams.slice(0, MOST_TEAMS).map(async ({ accountId, endpoint }) => [
      await examine(
        `Connector of team ${accountId}`,
        async () => {
          if (!endpoint) throw new Caution('None has connected yet. Enter the team’s keys in one.');
          await fetchVendorSignatureKey(endpoint, publicOnly);
          return 'It gives its signature key.';
        },
        'Start it, or correct the endpoint with saas team set-endpoint. A private address needs TL_ALLOW_PRIVATE_NETWORK.',
      ),
      ...(endpoint ? await examineClock(`team ${accountId}’s Connector`, endpoint, publicOnly) : []),
    ]),
  );
  const rest: Finding = {
    check: 'other teams',
    status: 'warning',
    detail: `Only the first ${MOST_TEAMS} teams were tried. Run doctor beside the others’ Connectors.`,
  };
  return [...findings.flat(), ...(teams.length > MOST_TEAMS ? [rest] : [])];
}

export const examineSaas = (environment: Environment): Promise<Finding[]> =>
  examineService('saas', {
    read: () => readSaasSettings(environment),
    open: openSaas,
    own: ({ vault, elasticsearch }, saas) => [
      ...(vault ? [examine('Vault', () => tryVault(vault))] : []),
      ...(elasticsearch ? [examine('Elasticsearch', () => tryElasticsearch(elasticsearch))] : []),
      ...(saas ? [examineConnectors(saas)] : []),
    ],
  });
