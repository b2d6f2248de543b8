import { createRequire } from 'node:module';
import type Fastify from 'fastify';

/** Loaded on first use: Fastify would take a third of each command's start-up time, and most commands serve nothing. */
export const loadFastify = (): typeof Fastify => createRequire(import.meta.url)('fastify');
