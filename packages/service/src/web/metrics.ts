import { safeEqual, sha256Hex } from '@trustedlogin-node/crypto';
import type { FastifyInstance } from 'fastify';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';

export type Gauges = Record<string, { help: string; read(): Promise<number> }>;

type Observe = (labels: { method: string; route: string; status: number }, ms: number) => void;

/** Without a token there is no `/metrics` route, and nothing is measured. */
export function registerMetrics(app: FastifyInstance, { settings }: Service, gauges: Gauges = {}): Observe {
  const { metricsToken } = settings;
  if (!metricsToken) return () => {};
  let observe: Observe | undefined;

  app.register(async (scope) => {
    const { collectDefaultMetrics, Gauge, Histogram, Registry } = (await import('prom-client')).default;
    const registry = new Registry();
    const registers = [registry];
    collectDefaultMetrics({ register: registry });
    const durations = new Histogram({
      name: 'trustedlogin_http_request_duration_seconds',
      help: 'Time taken to answer a request.',
      labelNames: ['method', 'route', 'status'],
      registers,
    });
    observe = ({ method, route, status }, ms) => durations.observe({ method, route, status }, ms / 1000);
    for (const [name, { help, read }] of Object.entries(gauges)) {
      new Gauge({
        name: `trustedlogin_${name}`,
        help,
        registers,
        async collect() {
          // The other metrics matter most while the database is down.
          this.set(await read().catch(() => Number.NaN));
        },
      });
    }

    scope.get('/metrics', async (request, reply) => {
      if (!safeEqual(sha256Hex(request.headers.authorization ?? ''), sha256Hex(`Bearer ${metricsToken}`))) {
        throw new Refusal(401, 'wrong_credentials', 'Send TL_METRICS_TOKEN as a bearer token.');
      }
      return reply.type(registry.contentType).send(await registry.metrics());
    });
  });
  return (labels, ms) => observe?.(labels, ms);
}
