import { Refusal } from '@trustedlogin-node/service';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Saas } from '../core/saas.ts';
import { spendAddressCall, spendHostCall } from '../grants/budget.ts';
import { findGrant } from '../grants/store.ts';
import { teamOfClient } from '../teams/credentials.ts';
import { bearerOf, callerOf, declareCaller, hostKeyOf, setCaller } from './caller.ts';

const routeOf = ({ routeOptions }: FastifyRequest) => routeOptions.url ?? '';

async function hasHostKey(saas: Saas, request: FastifyRequest): Promise<boolean> {
  const hostKey = hostKeyOf(request);
  return (
    hostKey !== undefined &&
    !((await teamOfClient(saas, bearerOf(request) ?? '', hostKey)) instanceof Refusal)
  );
}

/**
 * The site, and so the tenant, that a call is counted against. Nothing for an unknown grant: that call stores
 * nothing.
 */
async function siteUrlOf({ db }: Saas, request: FastifyRequest): Promise<string | undefined> {
  const { secretId } = request.params as { secretId?: string };
  if (secretId !== undefined) return (await findGrant(db.read, callerOf(request), secretId))?.siteUrl;
  // Each route's schema keeps only its own spelling, so a caller cannot name another site in the other.
  const { siteUrl, site_url } = request.body as { siteUrl?: string; site_url?: string };
  return siteUrl ?? site_url;
}

/** Authenticates each call of a site, and counts it against its address or else the host key's budget. */
export function guardClients(scope: FastifyInstance, saas: Saas): void {
  declareCaller(scope);
  scope.addHook('preValidation', async (request) => {
    // Older clients send the key only in the body.
    const inBody: unknown = Object(request.body).publicKey;
    const apiKey = bearerOf(request) ?? (typeof inBody === 'string' ? inBody : '');
    const team = await teamOfClient(saas, apiKey, hostKeyOf(request));
    if (team instanceof Refusal) throw team;
    setCaller(request, team);
  });
  if (!saas.settings.rateLimit) return;

  scope.addHook('onRequest', async (request) => {
    if (!(await hasHostKey(saas, request))) await spendAddressCall(saas, routeOf(request), request.ip);
  });
  scope.addHook('preHandler', async (request) => {
    const siteUrl = hostKeyOf(request) && (await siteUrlOf(saas, request));
    if (siteUrl) await spendHostCall(saas, routeOf(request), callerOf(request), siteUrl);
  });
}
