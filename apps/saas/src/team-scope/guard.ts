import { accountId } from '@trustedlogin-node/protocol';
import { currentUser, forbidden, guarded, notFound } from '@trustedlogin-node/service';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Actor } from '../core/rights.ts';
import type { Saas } from '../core/saas.ts';
import { findMembership, type Membership } from './membership.ts';

export const teamOf = (request: FastifyRequest): Membership => request.getDecorator<Membership>('membership');

export const actorOf = (request: FastifyRequest): Actor => ({
  actor: currentUser(request).email,
  address: request.ip,
  user: currentUser(request),
});

/** Routes under `/teams/:accountId`. To anyone outside a team, it does not exist. */
export function forMembers(
  signedIn: FastifyInstance,
  saas: Saas,
  routes: (scope: FastifyInstance) => void,
): void {
  signedIn.register(
    async (scope) => {
      scope.decorateRequest('membership', null);
      scope.addHook('onRequest', async (request) => {
        const id = accountId.safeParse((request.params as { accountId: string }).accountId).data;
        const membership = id && (await findMembership(saas, currentUser(request), id));
        if (!membership) throw notFound('There is no such team, or you are not a member of it.');
        request.setDecorator('membership', membership);
      });
      routes(scope);
    },
    { prefix: '/teams/:accountId' },
  );
}

export const forOwners = (team: FastifyInstance, routes: (scope: FastifyInstance) => void): void =>
  guarded(
    team,
    async (request) => {
      if (teamOf(request).role !== 'owner') throw forbidden('Only an owner of this team can do that.');
    },
    routes,
  );
