import { PUBLIC_KEY_ROUTE, SIGNATURE_KEY_ROUTE } from '@trustedlogin-node/protocol';
import { failureOf, notFound } from '@trustedlogin-node/service';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Connector } from '../core/connector.ts';
import { currentKeys } from './keyring.ts';

/** Answers one of WordPress's REST routes, named as in `?rest_route=`. */
export async function answerRestRoute(
  connector: Connector,
  route: unknown,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const path = String(route).replace(/\/$/, '');
  reply.header('cache-control', 'no-cache');
  if (path !== PUBLIC_KEY_ROUTE && path !== SIGNATURE_KEY_ROUTE)
    return reply.code(404).send(failureOf(notFound('There is no such route.')));
  const { box, sign } = await currentKeys(connector);
  return reply.send(
    path === PUBLIC_KEY_ROUTE ? { publicKey: box.publicKey } : { signatureKey: sign.publicKey },
  );
}

/** The form `/?rest_route=` shares its path with the start page, which passes it on. */
export function publicKeyRoutes(app: FastifyInstance, connector: Connector): void {
  for (const route of [PUBLIC_KEY_ROUTE, SIGNATURE_KEY_ROUTE]) {
    app.get(`/wp-json${route}`, (_request, reply) => answerRestRoute(connector, route, reply));
  }
  app.get<{ Querystring: { rest_route?: unknown } }>('/index.php', (request, reply) =>
    answerRestRoute(connector, request.query.rest_route, reply),
  );
}
