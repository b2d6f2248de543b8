import { HEADERS, ticketId } from '@trustedlogin-node/protocol';
import { invalid } from '@trustedlogin-node/service';
import type { FastifyRequest } from 'fastify';
import type { Client, Team } from '../core/team.ts';

const CALLER = 'callingTeam';

export const bearerOf = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer +(\S+)/i.exec(headers.authorization ?? '')?.[1];

export function declareCaller(scope: { decorateRequest(name: string, value: null): unknown }): void {
  scope.decorateRequest(CALLER, null);
}

export const setCaller = (request: FastifyRequest, team: Team): void => request.setDecorator(CALLER, team);

/** The team that the scope's hook has authenticated. */
export const callerOf = (request: Pick<FastifyRequest, 'getDecorator'>): Team =>
  request.getDecorator<Team>(CALLER);

export const hostKeyOf = ({ headers }: Pick<FastifyRequest, 'headers'>): string | undefined =>
  headers[HEADERS.hostKey]?.toString();

/** For client routes only: their hook has refused a wrong host key, so any that is present is valid. */
export const clientOf = (request: Pick<FastifyRequest, 'getDecorator' | 'headers' | 'ip'>): Client => ({
  team: callerOf(request),
  address: request.ip,
  hosted: hostKeyOf(request) !== undefined,
});

/** The `X-TL-Ticket` header: a ticket's id, or `word`, the one special value that this route accepts. */
export function ticketOf({ headers }: Pick<FastifyRequest, 'headers'>, word: string): string | undefined {
  const named = headers[HEADERS.ticket];
  if (named === undefined || named === word || ticketId.safeParse(named).success) return named?.toString();
  throw invalid(`X-TL-Ticket must be 32 hex characters or "${word}".`, HEADERS.ticket);
}
