import type { FastifyDynamicSwaggerOptions } from '@fastify/swagger';
import { failure, HEADERS } from '@trustedlogin-node/protocol';
import * as z from 'zod';

export const noContent = z.undefined();

/** The reply schemas of a route's failures. */
export const failures = (descriptions: Record<number, string>) =>
  Object.fromEntries(Object.entries(descriptions).map(([status, text]) => [status, failure.describe(text)]));

export const AS_CLIENT = { tags: ['Client'], security: [{ apiKey: [] }] };
export const AS_CONNECTOR = { tags: ['Connector'], security: [{ connectorBearer: [], teamToken: [] }] };

export const openApiHead = (publicUrl: string): FastifyDynamicSwaggerOptions['openapi'] => ({
  openapi: '3.1.0',
  info: { title: 'TrustedLogin SaaS API', version: '1' },
  servers: [{ url: new URL(publicUrl).href.replace(/\/$/, '') }],
  components: {
    securitySchemes: {
      apiKey: { type: 'http', scheme: 'bearer', description: "The team's public API key." },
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
