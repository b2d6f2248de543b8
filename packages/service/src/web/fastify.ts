import { createRequire } from 'node:module';
import type Fastify from 'fastify';

/** On first use: it would be a third of the start of every command, and most serve nothing. */
export const loadFastify = (): typeof Fastify => createRequire(import.meta.url)('fastify');
