import { formActionOf, shownHost, TEXT_LENGTHS } from '@trustedlogin-node/protocol';
import { currentUser, showCard } from '@trustedlogin-node/service';
import { AutoForm, Button, Field } from '@trustedlogin-node/ui';
import type { FastifyReply } from 'fastify';
import * as z from 'zod';
import { recordActivity } from '../activity/store.ts';
import type { Connector } from '../core/connector.ts';
import { withTenant } from '../notices/tenant.ts';
import type { Match } from './find.ts';
import { openGrant } from './open.ts';
import { typedReason } from './reason.ts';
/** The fields that every form which logs in has. */
export const loginFields = z.object({ reason: typedReason, scripted: z.string().optional() });

/** A page with this field needs `postsElsewhere`, since its form may be answered by a redirect to the site. */
export const ReasonField = (props: { value?: string; placeholder?: string; hint?: string }) => (
  <>
    <input type="hidden" name="scripted" value="" data-tl-scripted />
    <Field name="reason" label="Reason" {...props} autocomplete="off" maxLength={TEXT_LENGTHS.reason} />
  </>
);

/** Opens the grant, records that, and sends the browser on to the site. */
export async function handOff(
  connector: Connector,
  reply: FastifyReply,
  match: Match,
  { reason, scripted }: z.infer<typeof loginFields>,
): Promise<FastifyReply> {
  const user = currentUser(reply.request);
  const opened = await openGrant(connector, match, user, reason);
  await recordActivity(connector, user, match.team, opened);

  const { siteUrl, tenant, form } = opened;
  // A pass goes in the URL's fragment: no framework refuses a GET, and no server sees a fragment. Only a script can
  // read it there, so a browser without scripts posts the form instead.
  const withPass = 'pass' in form ? Object.assign(new URL(siteUrl), { hash: form.pass }).href : undefined;
  if (withPass && scripted) return reply.header('cache-control', 'no-store').redirect(withPass, 303);
  return showCard(
    reply,
    'Logging you in',
    <AutoForm url={formActionOf(siteUrl)} values={form} waits={withPass !== undefined}>
      <p>You are being taken to {withTenant(shownHost(siteUrl), tenant)}.</p>
      <Button>Continue to the site</Button>
    </AutoForm>,
    {
      postsElsewhere: true,
      script: withPass
        ? { code: 'location.replace(document.currentScript.dataset.value)', value: withPass }
        : undefined,
    },
  );
}
