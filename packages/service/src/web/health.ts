import { messageOf } from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import type { Service } from '../service.ts';

export const PROBES = ['/healthz', '/readyz'];

/** What must work, beyond the database, for the service to be ready. A check throws if it does not. */
export type Checks = Record<string, () => Promise<unknown>>;

export function registerHealth(app: FastifyInstance, { db }: Service, own?: Checks): void {
  const checks = {
    database: () => db.read.selectFrom('properties').select('name').limit(1).execute(),
    ...own,
  };
  app.get('/healthz', async () => ({ status: 'ok' }));
  app.get('/readyz', async (request, reply) => {
    const results = await Promise.all(
      Object.entries(checks).map(([name, check]) =>
        check().then(
          () => [name, 'ok'],
          (error) => {
            request.log.warn({ check: name, reason: messageOf(error) }, 'not ready');
            return [name, 'failing'];
          },
        ),
      ),
    );
    const ready = results.every(([, result]) => result === 'ok');
    return reply
      .code(ready ? 200 : 503)
      .send({ status: ready ? 'ok' : 'unavailable', checks: Object.fromEntries(results) });
  });
}
