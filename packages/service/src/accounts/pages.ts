import type { FastifyInstance } from 'fastify';
import { notFound } from '../refusal.ts';
import { requireCsrf } from '../web/csrf.ts';
import { showError } from '../web/pages.tsx';
import type { Site } from '../web/site.ts';
import { loadSession, requireSameSession } from './sessions.ts';
/** Gives `routes` cookies, sessions, forms with CSRF protection, and errors as pages. */
export function registerPages(
  app: FastifyInstance,
  site: Site,
  routes: (pages: FastifyInstance) => void,
): void {
  app.register(async (pages) => {
    pages.decorate('site', site);
    for (const name of ['session', 'user', 'refused']) pages.decorateRequest(name, null);
    await pages.register(import('@fastify/cookie'));
    await pages.register(import('@fastify/formbody'));
    pages.addHook('onRequest', loadSession);
    pages.addHook('preHandler', requireCsrf);
    pages.addHook('preHandler', requireSameSession);
    pages.setErrorHandler(showError);
    pages.setNotFoundHandler((request, reply) =>
      showError(notFound('There is no such page.'), request, reply),
    );
    routes(pages);
  });
}
