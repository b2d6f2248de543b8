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
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ComponentChildren } from 'preact';
import { leaveNote, takeNote } from './cookies.ts';
import { csrfTokenOf } from './csrf.ts';
import { answerFor } from './failures.ts';
import type { Site } from './site.ts';

interface PageOptions extends PagePolicy {
  /** Of a page that is not in English. */
  language?: { locale: string; dir: 'ltr' | 'rtl' };
}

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
  options: PageOptions & { narrow?: boolean } = {},
): FastifyReply {
  const { request } = reply;
  const { site } = reply.server;
  const { refused } = request;
  const news = takeNote(reply, 'news');
  const state = {
    basePath: site.service.settings.basePath,
    csrfToken: csrfTokenOf(reply),
    refused: refused ?? undefined,
    locale: options.language?.locale,
  };
  const html = renderDocument(
    state,
    <Document
      title={`${title} · ${site.title}`}
      lang={state.locale}
      dir={options.language?.dir}
      script={options.script}
    >
      <TopBar name={site.title}>
        <SiteNav request={request} site={site} />
        {request.session && (
          <Form action="/sign-out">
            <Button look="plain">Sign out</Button>
          </Form>
        )}
      </TopBar>
      <main class={options.narrow ? 'tl-main tl-narrow' : 'tl-main'}>
        {request.user &&
          site.service.warnings.all.map((warning) => (
            <Notice key={warning} tone="warn" title="For whoever runs this service:">
              {warning}
            </Notice>
          ))}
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
  options?: PageOptions,
): FastifyReply =>
  showPage(
    reply,
    title,
    <Card>
      <h1>{title}</h1>
      {content}
    </Card>,
    { ...options, narrow: true },
  );

/** Redirects within the service. `news` is shown once on the page that follows. */
export function goTo(reply: FastifyReply, path: string, news?: string): FastifyReply {
  if (news) leaveNote(reply, 'news', news);
  return reply
    .header('cache-control', 'no-store')
    .redirect(reply.server.site.service.settings.basePath + path, 303);
}

export function showError(error: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply {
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
