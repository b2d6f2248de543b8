// What sites and the SaaS ask with no sign-in, at WordPress's addresses.

import { HEADERS, hex, PUBLIC_KEY_ROUTE, SIGNATURE_KEY_ROUTE, within } from '@trustedlogin-node/protocol';
import { failureOf, notFound } from '@trustedlogin-node/service';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Connector } from './core/connector.ts';
import { currentKeys } from './keys/keyring.ts';
import { collectorOf } from './notices/collect.ts';
import { isListed } from './notices/grants.ts';

/** Shorter than an agent waits for this route. */
const COLLECT_MS = 1200;

export type RestQuery = Partial<Record<'rest_route' | 'grant', unknown>>;

/** A site asks just after it has granted, so a grant that is not known yet is worth a round of collecting. */
async function isInInbox(connector: Connector, grant: unknown): Promise<boolean | undefined> {
  const grantHash = hex(64).safeParse(grant).data;
  if (!grantHash) return false;
  const known = await isListed(connector, grantHash);
  if (known !== undefined) return known;
  const untilKnown = new Promise<unknown>((done) =>
    collectorOf(connector)
      .round(async () => {
        if ((await isListed(connector, grantHash)) !== undefined) done(true);
      })
      .then(done, done),
  );
  await within(COLLECT_MS, 'Collecting', () => untilKnown).catch(() => {});
  return isListed(connector, grantHash);
}

/** Answers one of WordPress's REST routes, named as in `?rest_route=`. */
export async function answerRestRoute(
  connector: Connector,
  { rest_route, grant }: RestQuery,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const path = String(rest_route).replace(/\/$/, '');
  reply.header('cache-control', 'no-cache');
  if (path !== PUBLIC_KEY_ROUTE && path !== SIGNATURE_KEY_ROUTE)
    return reply.code(404).send(failureOf(notFound('There is no such route.')));
  const { box, sign } = await currentKeys(connector);
  if (path === SIGNATURE_KEY_ROUTE) return reply.send({ signatureKey: sign.publicKey });
  reply.header(HEADERS.notices, (await isInInbox(connector, grant)) ? 'listed' : 'taken');
  return reply.send({ publicKey: box.publicKey });
}

/** The form `/?rest_route=` shares its path with the start page, which passes it on. */
export function publicKeyRoutes(app: FastifyInstance, connector: Connector): void {
  for (const rest_route of [PUBLIC_KEY_ROUTE, SIGNATURE_KEY_ROUTE]) {
    app.get<{ Querystring: RestQuery }>(`/wp-json${rest_route}`, ({ query }, reply) =>
      answerRestRoute(connector, { ...query, rest_route }, reply),
    );
  }
  app.get<{ Querystring: RestQuery }>('/index.php', ({ query }, reply) =>
    answerRestRoute(connector, query, reply),
  );
}
