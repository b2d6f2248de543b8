import type { FastifyRequest } from 'fastify';
import type { Team } from '../teams/store.ts';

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
