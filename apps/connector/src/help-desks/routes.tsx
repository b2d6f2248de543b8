import { answerFor, forbidden, notFound } from '@trustedlogin-node/service';
import { asset, Document, pageHeaders, renderDocument } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ComponentChildren } from 'preact';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import type { Team } from '../teams/store.ts';
import { listTeams } from '../teams/store.ts';
import script from './frame.js?raw';
import { openFrame, ticketOfFrame } from './frames.ts';
import type { DeskCall, FramingDesk, PostingDesk, Provider, Sidebar } from './provider.ts';
import { bodyAs, ticketOf } from './provider.ts';
import { freeScout } from './providers/legacy.ts';
import { isLegacy, PROVIDERS } from './providers.ts';
import { noteOnly, sidebarFor } from './sidebar.ts';
import { renderSidebar } from './sidebar-view.tsx';

const FRAME_SCRIPT = asset('js', 'text/javascript', script);

const frameQuestion = z.object({
  frame: z.string(),
  emails: z.unknown().optional(),
  reference: z.unknown().optional(),
});

/** Also the answer for an unknown team or a missing secret, so that a caller cannot tell these apart. */
const wrongSignature = () =>
  forbidden(
    'The signature is wrong, too old or used already. Reload; if that fails, check the URL and the secret.',
  );

const callOf = ({ clock }: Connector, { body, url, headers }: FastifyRequest): DeskCall => ({
  body: Buffer.isBuffer(body) ? body : Buffer.alloc(0),
  query: new URL(url, 'http://connector.invalid').searchParams,
  headers,
  now: clock(),
});

async function teamFor(
  connector: Connector,
  accountId: unknown,
  provider: Provider,
): Promise<{ team: Team; secret: string }> {
  const team = (await listTeams(connector)).find((each) => String(each.accountId) === accountId);
  const secret = team?.helpDeskSecrets[provider.id];
  if (!team || !secret) throw wrongSignature();
  return { team, secret };
}

/** A refusal is shown in the sidebar too, in the desk's own form. */
async function sendSidebar(
  reply: FastifyReply,
  shape: PostingDesk['reply'],
  find: () => Promise<Sidebar>,
): Promise<FastifyReply> {
  const sidebar = await find().catch((error) => noteOnly(answerFor(error, reply.request, reply).message));
  return reply.header('cache-control', 'no-store').send(shape(sidebar, reply.statusCode));
}

const answerPost = (connector: Connector, reply: FastifyReply, desk: PostingDesk, accountId: unknown) =>
  sendSidebar(reply, desk.reply, async () => {
    const { team, secret } = await teamFor(connector, accountId, desk);
    const ticket = desk.verify(callOf(connector, reply.request), secret);
    if (!ticket) throw wrongSignature();
    return sidebarFor(connector, team, ticket, { withKeys: desk.legacy });
  });

/** It has no cookie, no form and no session, so that being framed gives nothing away. */
async function showFrame(
  connector: Connector,
  reply: FastifyReply,
  desk: FramingDesk,
  accountId: unknown,
): Promise<FastifyReply> {
  const { basePath } = connector.settings;
  const show = (framedBy: string, content: ComponentChildren) =>
    reply
      .headers(pageHeaders({ framedBy }))
      .send(renderDocument({ basePath }, <Document title="Support access">{content}</Document>));
  try {
    const { team, secret } = await teamFor(connector, accountId, desk);
    const opening = await desk.open(callOf(connector, reply.request), secret);
    const frame = opening && (await openFrame(connector, team, desk, opening));
    if (!opening || !frame) throw wrongSignature();
    const { parentOrigin } = opening;
    const ask = `${basePath}/help-desks/${team.accountId}/${desk.id}/sidebar`;
    return show(
      parentOrigin,
      <>
        <main
          class="tl-sidebar tl-stack"
          data-tl-frame={frame}
          data-tl-desk={desk.id}
          data-tl-parent={parentOrigin}
          data-tl-ask={ask}
        >
          Looking for access…
        </main>
        <script defer src={basePath + FRAME_SCRIPT.path} />
      </>,
    );
  } catch (error) {
    // Any HTTPS page may frame a refusal: it gives nothing away, and the admin needs to read it in the help desk.
    return show('https:', <main class="tl-sidebar">{answerFor(error, reply.request, reply).message}</main>);
  }
}

const answerFrame = (connector: Connector, reply: FastifyReply, desk: FramingDesk, accountId: unknown) =>
  sendSidebar(
    reply,
    (sidebar) => ({ html: renderSidebar(sidebar) }),
    async () => {
      const { team } = await teamFor(connector, accountId, desk);
      const { frame, emails, reference } = bodyAs(frameQuestion, callOf(connector, reply.request));
      const { ticket, whole } = await ticketOfFrame(connector, team, frame, ticketOf(emails, reference));
      const sidebar = await sidebarFor(connector, team, ticket);
      const changed =
        'The customer is not who this sidebar was first opened for. Search the Connector’s inbox instead.';
      return whole ? sidebar : { entries: sidebar.entries, notes: [changed] };
    },
  );

export function helpDeskRoutes(app: FastifyInstance, connector: Connector): void {
  app.get(FRAME_SCRIPT.path, (_request, reply) =>
    reply.headers(FRAME_SCRIPT.headers).send(FRAME_SCRIPT.body),
  );
  app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    scope.setErrorHandler((error, _request, reply) =>
      sendSidebar(reply, freeScout.reply, () => Promise.reject(error)),
    );

    for (const path of ['/', '/index.php']) {
      scope.post(path, async (request, reply) => {
        const { action, provider, ak_account_id } = Object(request.query);
        const desk = PROVIDERS.find((each) => each.id === provider && isLegacy(each));
        if (action !== 'trustedlogin_webhook' || !desk || !('verify' in desk))
          throw notFound('This is not the callback URL of a help desk.');
        return answerPost(connector, reply, desk, ak_account_id);
      });
    }
    for (const desk of PROVIDERS.filter((each) => !isLegacy(each))) {
      const url = `/help-desks/:accountId/${desk.id}`;
      const teamIn = ({ params }: FastifyRequest) => Object(params).accountId;
      if ('verify' in desk)
        scope.post(url, (request, reply) => answerPost(connector, reply, desk, teamIn(request)));
      else {
        scope.route({
          method: ['GET', 'POST'],
          url,
          handler: (request, reply) => showFrame(connector, reply, desk, teamIn(request)),
        });
        scope.post(`${url}/sidebar`, (request, reply) =>
          answerFrame(connector, reply, desk, teamIn(request)),
        );
      }
    }
  });
}
