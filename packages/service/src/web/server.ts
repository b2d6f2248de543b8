import { randomUUID } from 'node:crypto';
import { LIMITS, SECOND_MS, withoutPort } from '@trustedlogin-node/protocol';
import { ASSETS } from '@trustedlogin-node/ui';
import type { FastifyBaseLogger, FastifyInstance, FastifyReply } from 'fastify';
import { Refusal } from '../refusal.ts';
import { rememberAddress, type Service } from '../service.ts';
import { answerFor, failureOf } from './failures.ts';
import { loadFastify } from './fastify.ts';
import { type Checks, PROBES, registerHealth } from './health.ts';
import { type Gauges, registerMetrics } from './metrics.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** It is asked every few seconds, so a success is not worth a line in the usual log. */
    polled?: boolean;
  }
}

export interface ServerOptions {
  checks?: Checks;
  gauges?: Gauges;
}

/** Serves the same routes whether or not a proxy has taken the base path off. */
function withoutBasePath(basePath: string, url = '/'): string {
  const rest = url.slice(basePath.length);
  if (!url.startsWith(basePath) || !/^($|[/?])/.test(rest)) return url;
  return rest.startsWith('/') ? rest : `/${rest}`;
}

/** Input is checked with zod. Loading Fastify's own schema compilers would add a tenth to the start-up time. */
const noCompiler = () => () => {
  throw new Error('A route with a schema needs a compiler in its scope.');
};

/** A server with what both services have in common. It does not listen yet. */
export function createServer(service: Service, options: ServerOptions = {}): FastifyInstance {
  const { basePath, trustedProxies } = service.settings;
  const Fastify = loadFastify();
  const app = Fastify({
    loggerInstance: service.log as FastifyBaseLogger,
    // Fastify's own lines hold the URL.
    logController: new Fastify.LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: 30 * SECOND_MS,
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    schemaController: { compilersFactory: { buildValidator: noCompiler, buildSerializer: noCompiler } },
    routerOptions: { ignoreTrailingSlash: true },
    rewriteUrl: basePath ? ({ url }) => withoutBasePath(basePath, url) : undefined,
    frameworkErrors: (_error, _request, reply: FastifyReply) => {
      reply.code(400).send(failureOf(new Refusal(400, 'bad_request', 'The URL could not be read.')));
    },
  });

  const observe = registerMetrics(app, service, {
    warnings: {
      help: 'Things that an operator must see to. The log and the pages name them.',
      read: async () => service.warnings.all.length,
    },
    ...options.gauges,
  });
  app.addHook('onRequest', (request, reply, next) => {
    reply.header('x-request-id', request.id);
    const hops = request.headers['x-forwarded-for'];
    if (hops) request.raw.headers['x-forwarded-for'] = String(hops).split(',').map(withoutPort).join();
    next();
  });
  app.addHook('onResponse', (request, reply, next) => {
    const { url: route = 'none', config } = request.routeOptions;
    const line = {
      method: request.method,
      route,
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
    };
    observe(line, reply.elapsedTime);
    request.log[PROBES.includes(route) || (config.polled && line.status < 400) ? 'debug' : 'info'](
      line,
      'request',
    );
    next();
  });
  app.setErrorHandler((error, request, reply) => reply.send(failureOf(answerFor(error, request, reply))));

  app.addHook('onListen', () => rememberAddress(service));
  for (const [position, mistake] of service.settings.platformMistakes.entries())
    service.warnings.set(`platform ${position}`, mistake);
  registerHealth(app, service, options.checks);
  for (const { path, headers, body } of ASSETS)
    app.get(path, (_request, reply) => reply.headers(headers).send(body));
  return app;
}
