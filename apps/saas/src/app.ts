import { createServer, runJobs } from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import { registerApi } from './api/api.ts';
import type { Saas } from './core/saas.ts';
import { registerDashboard } from './dashboard/dashboard.ts';
import { jobsOf } from './jobs.ts';
import { outboxSize } from './outbox/outbox.ts';

/** The API, the dashboard and the background jobs. Closing the server closes `saas`. */
export function buildSaas(saas: Saas): FastifyInstance {
  const { vault, eventIndex } = saas;
  const app = createServer(saas, {
    // Not Elasticsearch: requests do not need it.
    checks: vault && { vault: () => vault.check() },
    gauges: {
      outbox_tasks: { help: 'Webhooks and removals that are waiting.', read: () => outboxSize(saas) },
      ...(eventIndex && {
        elasticsearch_up: {
          help: 'Whether Elasticsearch answered last time.',
          read: async () => Number(eventIndex.up),
        },
      }),
    },
  });
  app.addHook('onClose', () => saas.close());
  registerApi(app, saas);
  registerDashboard(app, saas);
  runJobs(app, saas.log, jobsOf(saas));
  return app;
}
