import { Badge, Button, Card, deviceOf, Form, Table, Time } from '@trustedlogin-node/ui';
import type { listSessions } from '../users/sessions.ts';

const METHODS = { password: 'Password', passkey: 'Passkey', sso: 'Single sign-on' };

/** A person's own sign-ins, each of which they can end. */
export function SignIns({
  sessions,
  currentId,
}: {
  sessions: Awaited<ReturnType<typeof listSessions>>;
  currentId: string;
}) {
  return (
    <Card title="Your sign-ins">
      <Table
        columns={['Where', 'Since', 'Action']}
        rows={sessions.map(({ tokenHash, startedAt, address, userAgent, method }) => [
          <>
            {deviceOf(userAgent) || 'Unknown browser'}{' '}
            <span class="tl-path">{[address, METHODS[method]].filter(Boolean).join(', ')}</span>
          </>,
          <Time at={startedAt} />,
          tokenHash === currentId ? (
            <Badge tone="info">This one</Badge>
          ) : (
            <Form action="/account/sign-ins/end" hidden={{ id: tokenHash }}>
              <Button look="plain">End</Button>
            </Form>
          ),
        ])}
        empty=""
      />
      {sessions.length > 1 && (
        <Form action="/account/sign-ins/end-others">
          <Button look="plain">Sign out everywhere else</Button>
        </Form>
      )}
    </Card>
  );
}
