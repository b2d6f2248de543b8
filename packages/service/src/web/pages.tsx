import cookie from '@fastify/cookie';
import formbody from '@fastify/formbody';
import {
  Button,
  Card,
  Document,
  Form,
  Link,
  Nav,
  Notice,
  type PagePolicy,
  pageHeaders,
  renderDocument,
  TopBar,
} from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ComponentChildren } from 'preact';
import { loadSession } from '../accounts/sessions.ts';
import { notFound } from '../refusal.ts';
import { leaveNote, takeNote } from './cookies.ts';
import { csrfTokenOf, requireCsrf } from './csrf.ts';
import { answerFor } from './failures.ts';
import type { Site } from './site.ts';

export type PageHandler = (request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply>;

function SiteNav({ request, site }: { request: FastifyRequest; site: Site }) {
  if (!request.user) return null;
  const items = [...site.nav(request.user), { to: '/account', label: 'Account' }];
  const current = items.findLast(({ to }) => request.url.startsWith(to));
  return <Nav label="Main" items={items.map((item) => ({ ...item, current: item === current }))} />;
}

export function showPage(
  reply: FastifyReply,
  title: string,
  content: ComponentChildren,
  options: PagePolicy & { narrow?: boolean } = {},
): FastifyReply {
  const { request } = reply;
  const { site } = reply.server;
  const { refused } = request;
  const news = takeNote(reply, 'news');
  const state = {
    basePath: site.service.settings.basePath,
    csrfToken: csrfTokenOf(reply),
    refused: refused ?? undefined,
  };
  const html = renderDocument(
    state,
    <Document title={`${title} · ${site.title}`} script={options.script}>
      <TopBar name={site.title}>
        <SiteNav request={request} site={site} />
        {request.session && (
          <Form action="/sign-out">
            <Button look="plain">Sign out</Button>
          </Form>
        )}
      </TopBar>
      <main class={options.narrow ? 'tl-main tl-narrow' : 'tl-main'}>
        {news && <Notice tone="good">{news}</Notice>}
        {refused && <Notice tone="bad">{refused.message}</Notice>}
        {content}
      </main>
    </Document>,
  );
  return reply.headers(pageHeaders(options)).send(html);
}

/** A page that is one card under one heading. */
export const showCard = (
  reply: FastifyReply,
  title: string,
  content: ComponentChildren,
  policy?: PagePolicy,
): FastifyReply =>
  showPage(
    reply,
    title,
    <Card>
      <h1>{title}</h1>
      {content}
    </Card>,
    { ...policy, narrow: true },
  );

/** Redirects within the service. `news` is shown once on the page that follows. */
export function goTo(reply: FastifyReply, path: string, news?: string): FastifyReply {
  if (news) leaveNote(reply, 'news', news);
  return reply
    .header('cache-control', 'no-store')
    .redirect(reply.server.site.service.settings.basePath + path, 303);
}

function showError(error: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { status, message } = answerFor(error, request, reply);
  const title = { 403: 'Not allowed', 404: 'Not found' }[status] ?? 'That did not work';
  return showCard(
    reply,
    title,
    <>
      <Notice tone="bad">{message}</Notice>
      <Link to="/" button="plain">
        Back to the start
      </Link>
    </>,
  );
}

/** Gives `routes` cookies, sessions, forms with CSRF protection, and errors as pages. */
export function registerPages(
  app: FastifyInstance,
  site: Site,
  routes: (pages: FastifyInstance) => void,
): void {
  app.register(async (pages) => {
    pages.decorate('site', site);
    for (const name of ['session', 'user', 'refused']) pages.decorateRequest(name, null);
    await pages.register(cookie);
    await pages.register(formbody);
    pages.addHook('onRequest', loadSession);
    pages.addHook('preHandler', requireCsrf);
    pages.setErrorHandler(showError);
    pages.setNotFoundHandler((request, reply) =>
      showError(notFound('There is no such page.'), request, reply),
    );
    routes(pages);
  });
}
