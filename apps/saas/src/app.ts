import { createServer, runJobs } from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import { registerApi } from './api/api.ts';
import { countWaiting } from './audit/gaps.ts';
import type { EnvelopeVault } from './core/envelope-vault.ts';
import type { Saas } from './core/saas.ts';
import { registerDashboard } from './dashboard/dashboard.ts';
import { rememberVaultPlace } from './envelopes/vault-place.ts';
import { jobsOf } from './jobs.ts';
import { outboxSize } from './outbox/outbox.ts';
import { discardRoute } from './webhooks/discard.ts';

/** Revocations go on while Vault is down, so only a wrong set-up keeps an instance out of the load balancer. */
async function readinessOf(vault: EnvelopeVault): Promise<'degraded' | undefined> {
  const { problem, neverWorked } = await vault.check();
  if (neverWorked) throw new Error(problem);
  return problem ? 'degraded' : undefined;
}

/** The API, the dashboard and the background jobs. Closing the server closes `saas`. */
export function buildSaas(saas: Saas): FastifyInstance {
  const { vault, eventIndex } = saas;
  const app = createServer(saas, {
    // Not Elasticsearch: requests do not need it.
    checks: vault && { vault: () => readinessOf(vault) },
    gauges: {
      outbox_tasks: { help: 'Webhooks and removals that are waiting.', read: () => outboxSize(saas) },
      ...(eventIndex && {
        elasticsearch_waiting_events: {
          help: 'Events that Elasticsearch has not taken yet.',
          read: () => countWaiting(saas),
        },
        elasticsearch_up: {
          help: 'Whether Elasticsearch answered last time.',
          read: async () => Number(eventIndex.up),
        },
      }),
    },
  });
  app.addHook('onClose', () => saas.close());
  app.addHook('onListen', () => rememberVaultPlace(saas));
  registerApi(app, saas);
  app.register(discardRoute);
  registerDashboard(app, saas);
  runJobs(app, saas.log, jobsOf(saas));
  return app;
}
