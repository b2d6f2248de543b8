// A route that discards webhooks. WordPress keeps its webhook URL until it is given another, so when a team removes
// its own, its WordPress sites are given this one.

import { isAgentUrl } from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import type { Saas } from '../core/saas.ts';
import type { Team } from '../core/team.ts';

const PATH = '/discard';

/** Where a site that has just granted is told to post its own webhooks. */
export function clientWebhookFor(
  { settings }: Saas,
  { clientWebhookUrl }: Team,
  siteUrl: string,
): string | undefined {
  if (clientWebhookUrl === '' && !isAgentUrl(siteUrl)) return settings.publicUrl + PATH;
  return clientWebhookUrl || undefined;
}

/** It reads no body, of whatever type. */
export async function discardRoute(scope: FastifyInstance): Promise<void> {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (_request, _body, done) => done(null));
  scope.post(PATH, (_request, reply) => reply.code(204).send());
}
