import { messageOf } from '@trustedlogin-node/protocol';
import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import type { Service } from '../service.ts';

/** Each probe has a second path, because Cloud Run reserves those that end in z. */
const LIVE = ['/healthz', '/health'];
const READY = ['/readyz', '/ready'];

export const PROBES = [...LIVE, ...READY];

/** So that `doctor` can tell which service an address leads to. */
export const SERVICE_HEADER = 'x-tl-service';

/** The service's own readiness checks. One that throws makes it unready; one that gives `degraded` is only reported. */
export type Checks = Record<string, () => Promise<unknown>>;

export function registerHealth(
  app: FastifyInstance,
  { db, masterKey, name: service }: Service,
  own?: Checks,
): void {
  const checks: Checks = {
    database: () => db.read.selectFrom('properties').select('name').limit(1).execute(),
    master_key: async () => masterKey.requireCurrent(),
    ...own,
  };
  const answer: RouteHandlerMethod = async (request, reply) => {
    const results = await Promise.all(
      Object.entries(checks).map(([name, check]) =>
        check().then(
          (result) => [name, result === 'degraded' ? result : 'ok'],
          (error) => {
            request.log.warn({ check: name, reason: messageOf(error) }, 'not ready');
            return [name, 'failing'];
          },
        ),
      ),
    );
    const ready = results.every(([, result]) => result !== 'failing');
    return reply
      .code(ready ? 200 : 503)
      .send({ status: ready ? 'ok' : 'unavailable', checks: Object.fromEntries(results) });
  };
  for (const path of READY) app.get(path, answer);
  for (const path of LIVE)
    app.get(path, (_request, reply) => reply.header(SERVICE_HEADER, service).send({ status: 'ok' }));
}
