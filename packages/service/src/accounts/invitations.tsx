import { Button, Copyable, Form, Link, Table, Time } from '@trustedlogin-node/ui';
import type { FastifyReply } from 'fastify';
import type { StoredLink } from '../users/links.ts';
import { goTo, showCard } from '../web/pages.tsx';

/** Shows a one-time link for its maker to pass on, unless it has gone by email. */
export const showInvitation = (
  reply: FastifyReply,
  email: string,
  link: string | undefined,
  backTo: string,
): FastifyReply =>
  link === undefined
    ? goTo(reply, backTo, `An email with the link is on its way to ${email}.`)
    : showCard(
        reply,
        'Pass this link on',
        <>
          <p>Send it to {email} by a channel that you trust. It works once, and it is not shown again.</p>
          <Copyable id="invitation" label="Link" value={link} />
          <Link to={backTo} button="plain">
            Done
          </Link>
        </>,
      );

export function Invitations({ invitations, withdrawAt }: { invitations: StoredLink[]; withdrawAt: string }) {
  if (invitations.length === 0) return null;
  return (
    <Table
      columns={['Invited', 'As', 'Link ends', 'Action']}
      rows={invitations.map(({ id, email, terms, expiresAt }) => [
        email,
        terms.team?.role ?? terms.roles?.join(', '),
        <Time at={expiresAt} />,
        <Form action={withdrawAt} hidden={{ id }}>
          <Button look="plain">Withdraw</Button>
        </Form>,
      ])}
      empty=""
    />
  );
}
