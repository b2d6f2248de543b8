import { randomUUID } from 'node:crypto';
import { LIMITS, messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import { ASSETS } from '@trustedlogin-node/ui';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  LogController,
} from 'fastify';
import { RateLimited } from '../rate-limit.ts';
import { Refusal, refusalOf } from '../refusal.ts';
import { rememberAddress, type Service } from '../service.ts';
import { type Gauges, registerMetrics } from './metrics.ts';

const PROBES = ['/healthz', '/readyz'];

export interface ServerOptions {
  /** What must work, beyond the database, for the service to be ready. A check throws if it does not. */
  checks?: Record<string, () => Promise<unknown>>;
  gauges?: Gauges;
}

/** Turns any error into what the caller is told, and logs the ones that are ours. */
export function answerFor(error: unknown, request: FastifyRequest, reply: FastifyReply): Refusal {
  const refusal = refusalOf(error);
  if (refusal.status === 500) request.log.error({ err: error }, 'request failed');
  else if (refusal.status === 503)
    request.log.warn({ reason: messageOf(error) }, 'a back end is not available');
  if (refusal instanceof RateLimited) reply.header('retry-after', refusal.retryAfterSeconds);
  reply.code(refusal.status);
  return refusal;
}

export const failureOf = ({ message, code, problems }: Refusal) => ({
  message,
  error: code,
  errors: problems,
});

/** Serves the same routes whether or not a proxy has taken the base path off. */
function withoutBasePath(basePath: string, url = '/'): string {
  const rest = url.slice(basePath.length);
  if (!url.startsWith(basePath) || !/^($|[/?])/.test(rest)) return url;
  return rest.startsWith('/') ? rest : `/${rest}`;
}

function registerHealth(app: FastifyInstance, { db }: Service, own: ServerOptions['checks']): void {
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

/** A server with what both services have in common. It does not listen yet. */
export function createServer(service: Service, options: ServerOptions = {}): FastifyInstance {
  const { basePath, trustedProxies } = service.settings;
  const app = Fastify({
    loggerInstance: service.log as FastifyBaseLogger,
    // Fastify's own lines hold the URL.
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: 30 * SECOND_MS,
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    routerOptions: { ignoreTrailingSlash: true },
    rewriteUrl: basePath ? ({ url }) => withoutBasePath(basePath, url) : undefined,
    frameworkErrors: (_error, _request, reply: FastifyReply) => {
      reply.code(400).send(failureOf(new Refusal(400, 'bad_request', 'The URL could not be read.')));
    },
  });

  const observe = registerMetrics(app, service, options.gauges);
  app.addHook('onRequest', (request, reply, next) => {
    reply.header('x-request-id', request.id);
    next();
  });
  app.addHook('onResponse', (request, reply, next) => {
    const route = request.routeOptions.url ?? 'none';
    const line = {
      method: request.method,
      route,
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
    };
    observe(line, reply.elapsedTime);
    request.log[PROBES.includes(route) ? 'debug' : 'info'](line, 'request');
    next();
  });
  app.setErrorHandler((error, request, reply) => reply.send(failureOf(answerFor(error, request, reply))));

  app.addHook('onListen', () => rememberAddress(service));
  registerHealth(app, service, options.checks);
  for (const { path, headers, body } of ASSETS)
    app.get(path, (_request, reply) => reply.headers(headers).send(body));
  return app;
}
