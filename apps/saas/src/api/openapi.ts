import type { FastifyDynamicSwaggerOptions, SwaggerTransform } from '@fastify/swagger';
import { failure, HEADERS } from '@trustedlogin-node/protocol';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';

export const noContent = z.undefined();

/** The reply schemas of a route's failures. */
export const failures = (descriptions: Record<number, string>) =>
  Object.fromEntries(Object.entries(descriptions).map(([status, text]) => [status, failure.describe(text)]));

export const AS_CLIENT = {
  tags: ['Client'],
  security: [{ apiKey: [] }, { apiKey: [], hostKey: [] }] as Record<string, string[]>[],
};
export const AS_CONNECTOR = { tags: ['Connector'], security: [{ connectorBearer: [], teamToken: [] }] };

const openApiHead = (publicUrl: string): FastifyDynamicSwaggerOptions['openapi'] => ({
  openapi: '3.1.0',
  info: { title: 'TrustedLogin SaaS API', version: '1' },
  servers: [{ url: new URL(publicUrl).href.replace(/\/$/, '') }],
  components: {
    securitySchemes: {
      apiKey: { type: 'http', scheme: 'bearer', description: "The team's public API key." },
      hostKey: {
        type: 'apiKey',
        in: 'header',
        name: HEADERS.hostKey,
        description: "The team's secret key for hosts that the vendor runs itself.",
      },
      connectorBearer: { type: 'http', scheme: 'bearer', description: 'SHA-256 hex of the private key.' },
      teamToken: {
        type: 'apiKey',
        in: 'header',
        name: HEADERS.teamToken,
        description: 'SHA-256 hex of the API key followed by the private key.',
      },
    },
  },
});

/** Serves the OpenAPI document of the routes added after this. The schema converter loads at the first request for it. */
export async function describeApi(api: FastifyInstance, publicUrl: string): Promise<void> {
  let transform: SwaggerTransform;
  await api.register((await import('@fastify/swagger')).default, {
    openapi: openApiHead(publicUrl),
    transform: (route) => transform(route),
  });
  api.get('/openapi.json', { schema: { hide: true } }, async () => {
    transform = (await import('fastify-type-provider-zod')).jsonSchemaTransform;
    return api.swagger();
  });
}
