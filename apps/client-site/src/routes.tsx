import { isForeignRequest, localPath } from '@trustedlogin-node/protocol';
import { ASSETS, pageHeaders, renderDocument } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ComponentChildren } from 'preact';
import * as z from 'zod';
import { AdminArea, Layout, SignIn, Storefront } from './pages.tsx';
import { type Admin, isSignedIn, signIn, signOut } from './sign-in.ts';

const text = z.string().catch('');
const signInForm = z.object({
  email: text,
  password: text,
  next: localPath.catch('/admin'),
});

function show(reply: FastifyReply, title: string, content: ComponentChildren): FastifyReply {
  const { request } = reply;
  const page = (
    <Layout
      title={title}
      supportUser={request.supportUser}
      signedIn={isSignedIn(request)}
      narrow={title === 'Sign in'}
    >
      {content}
    </Layout>
  );
  // The sign-in page may be on the way to the grant popup.
  return reply.headers(pageHeaders({ keepsOpener: true })).send(renderDocument({ basePath: '' }, page));
}

const may = (request: FastifyRequest, capability: string): boolean =>
  request.supportUser ? request.supportUser.capabilities.includes(capability) : isSignedIn(request);

export function shopRoutes(
  shop: FastifyInstance,
  { admin, siteUrl, grantPath }: { admin: Admin; siteUrl: string; grantPath: string },
): void {
  let announcement = '';

  shop.addHook('preHandler', async ({ method, headers }, reply) => {
    const foreign = isForeignRequest(
      { origin: headers.origin, fetchSite: headers['sec-fetch-site'] },
      new URL(siteUrl).origin,
    );
    if (method === 'POST' && foreign) return reply.code(403).send('This form came from another site.');
  });
  for (const { path, headers, body } of ASSETS)
    shop.get(path, (_request, reply) => reply.headers(headers).send(body));
  for (const path of ['/healthz', '/readyz']) shop.get(path, async () => ({ status: 'ok' }));

  shop.get('/', (_request, reply) => show(reply, 'Shop', <Storefront announcement={announcement} />));
  shop.get('/sign-in', (request, reply) =>
    show(reply, 'Sign in', <SignIn next={signInForm.parse(request.query).next} failed={false} />),
  );
  shop.post('/sign-in', (request, reply) => {
    const { email, password, next } = signInForm.parse(Object(request.body));
    return signIn(reply, admin, email, password)
      ? reply.redirect(next, 303)
      : show(reply.code(401), 'Sign in', <SignIn next={next} failed />);
  });
  shop.post('/sign-out', (_request, reply) => signOut(reply).redirect('/', 303));

  shop.get('/admin', (request, reply) => {
    if (!may(request, 'view_orders')) return reply.redirect('/sign-in', 303);
    const { supportUser } = request;
    return show(
      reply,
      'Admin',
      <AdminArea
        name={(supportUser ?? admin).name}
        announcement={announcement}
        grantPath={supportUser ? undefined : grantPath}
      />,
    );
  });
  shop.post('/admin/announcement', (request, reply) => {
    if (!may(request, 'edit_storefront')) return reply.redirect('/sign-in', 303);
    announcement = text.parse(Object(request.body).announcement).slice(0, 200);
    return reply.redirect('/', 303);
  });
}
