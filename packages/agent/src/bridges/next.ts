/// <reference path="../peers.d.ts" />
import type { IncomingMessage } from 'node:http';
import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { createElement } from 'react';
import type { Agent } from '../agent.ts';
import type { RequestHead, ResponseWatch, SupportUser } from '../host.ts';
import { applyWatch } from '../wiring/fetch/gate.ts';
import { mount } from '../wiring/mount.ts';
import { intercept, send } from '../wiring/node/intercept.ts';
import { type Guard, guardServers, wasGuarded } from '../wiring/node/next-server.ts';
import { headersOf } from '../wiring/node/request.ts';
import { guardUpgrades } from '../wiring/upgrades.ts';
import { addressBy, visitOf, withHeaders } from '../wiring/visit.ts';
import type { FetchHooks } from './fetch.ts';

/** A server component. */
type Component<Props> = (props: Props) => Promise<never | null>;

export interface NextBridge {
  /** Export it from `proxy.js`, with no matcher. */
  proxy(request: Request): Promise<Response | undefined>;
  /** Export it from `instrumentation.js`, so that the very first request is guarded in full. */
  register(): void;
  /** For pages, layouts, route handlers and actions. */
  supportUser(): Promise<SupportUser | null>;
  /** For an action that `isRead` lets through: sends read-only support to the page that says why not. */
  assertWrite(action?: string): Promise<void>;
  /** The floating banner, for the root layout. */
  Banner: Component<{ nonce?: string }>;
  /** The grant page inside one of your own. */
  Panel: Component<{ returnTo: string; reference?: string; nonce?: string; grantPath?: string }>;
}

const refusedAt = (agent: Agent, code: string) => `${agent.grantPath}/refused?code=${code}`;

/** Next.js's client does not show a page that answers a server action, but it does follow this header. */
function forAction(agent: Agent, request: RequestHead, response: Response): Response {
  const code = response.headers.get('x-trustedlogin-refusal');
  if (code && request.headers.get('next-action'))
    response.headers.set('x-action-redirect', `${refusedAt(agent, code)};push`);
  return response;
}

const requestOf = (req: IncomingMessage) =>
  new Request(new URL(req.url ?? '/', 'http://host.invalid'), {
    method: req.method,
    headers: headersOf(req),
  });

function guardOf(agent: Agent, hooks: FetchHooks): Guard {
  const concerns = mount(agent, hooks);
  const forUpgrades = {
    currentUser: (req: IncomingMessage) => hooks.currentUser(requestOf(req), new Headers()),
    isRead: (req: IncomingMessage) => hooks.isRead?.(requestOf(req), new Headers()),
    tenantOf: hooks?.tenantOf && ((req: IncomingMessage) => hooks.tenantOf?.(requestOf(req), new Headers())),
  };
  const judge = async (...[req, res]: Parameters<Guard>) => {
    // For a method or a target that no `Request` can hold, which Next.js refuses in turn.
    const request = await Promise.resolve(req)
      .then(requestOf)
      .catch(() => new Request('http://host.invalid', { method: 'POST' }));
    const responseHeaders = new Headers();
    const ip = addressBy(() => hooks.address?.(request));
    const response = await intercept(agent, hooks, [request, responseHeaders], {
      req,
      res,
      url: req.url ?? '/',
      ip,
      holder: req,
    });
    if (!response) return true;
    res.setHeader('set-cookie', responseHeaders.getSetCookie());
    responseHeaders.delete('set-cookie');
    await send(res, forAction(agent, request, withHeaders(response, responseHeaders)));
    return false;
  };
  return (req, res, server) => {
    guardUpgrades(agent, server, forUpgrades);
    return !concerns(() => [req.url ?? '/', req.headers.cookie]) || judge(req, res, server);
  };
}

/** For a platform with no Node server to guard. The proxy never sees the answer, so the trail gets no status. */
async function judgeInProxy(
  agent: Agent,
  hooks: FetchHooks,
  request: Request,
): Promise<Response | undefined> {
  const responseHeaders = new Headers();
  const watches: ResponseWatch[] = [];
  const visit = visitOf(hooks, [request, responseHeaders], {
    address: addressBy(() => hooks.address?.(request)),
    isSupportUser: false,
    watch: (watch) => watches.push(watch),
  });
  const own = await agent.bridge.handle(request, visit);
  const admission = own ? { response: own } : await agent.bridge.admit(request, { ...visit, blind: true });
  admission.close?.();
  if (!admission.response && !watches.some((watch) => watch.private)) return undefined;
  const response = admission.response
    ? forAction(agent, request, withHeaders(admission.response, responseHeaders))
    : // What NextResponse.next() makes.
      new Response(null, { headers: { 'x-middleware-next': '1' } });
  // A proxy may redirect only to a whole URL.
  const location = response.headers.get('location');
  if (location) response.headers.set('location', new URL(location, request.url).href);
  for (const watch of watches)
    await applyWatch(response, admission.response ? watch : { private: watch.private });
  return response;
}

/** For the App Router on the Node runtime. The hooks run outside Next.js's own context, so they read `request`. */
export function trustedLogin(agent: Agent, hooks: FetchHooks): NextBridge {
  const concerns = mount(agent, hooks);
  const { grantPath = '' } = agent ?? {};
  const register = () => {
    if (agent?.enabled) guardServers(grantPath, guardOf(agent, hooks));
  };
  register();

  async function supportUser() {
    // Asked even of an agent that is off, as at build time, so that the page is never prerendered.
    const given = await headers();
    return (await agent?.supportUserOf?.(given)) ?? null;
  }

  return {
    register,
    supportUser,
    async proxy(request) {
      if (
        !concerns(() => [request.url, request.headers.get('cookie')]) ||
        wasGuarded(grantPath, request.headers)
      )
        return undefined;
      return judgeInProxy(agent, hooks, request).catch(() => agent.bridge.refusal(request, 'unavailable'));
    },
    async assertWrite(action) {
      const user = await supportUser();
      try {
        user?.assertWrite(action);
      } catch (error) {
        // An absolute URL, so that Next.js does not add its base path a second time.
        redirect(
          new URL(refusedAt(agent, Object(error).code), (await headers()).get('origin') ?? agent.siteUrl)
            .href,
        );
      }
    },
    Banner: async ({ nonce }) =>
      (await supportUser()) && createElement('script', { async: true, src: agent.bannerPath, nonce }),
    async Panel({ returnTo, reference, nonce, grantPath }) {
      const given = await headers();
      const request = new Request(new URL(returnTo, 'http://host.invalid'), { headers: new Headers(given) });
      const user = await hooks.currentUser(request, new Headers());
      const __html = await agent.renderPanel({
        user,
        cookie: given.get('cookie'),
        acceptLanguage: given.get('accept-language'),
        returnTo,
        ref: reference,
        tenant: await hooks.tenantOf?.(request, new Headers()),
        grantPath,
        nonce,
        script: false,
      });
      if (!__html) return null;
      // React runs an async script after a client-side navigation too, but none inside HTML.
      const script = createElement('script', { async: true, src: agent.panelScriptPath, nonce });
      return createElement(
        'div',
        {},
        createElement('div', { dangerouslySetInnerHTML: { __html }, suppressHydrationWarning: true }),
        script,
      );
    },
  };
}
