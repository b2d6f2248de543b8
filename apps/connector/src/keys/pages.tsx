import { messageOf, RemoteError } from '@trustedlogin-node/protocol';
import { actionsOf, currentUser, type PageHandler, showPage } from '@trustedlogin-node/service';
import { Button, Card, Checkbox, Copyable, Facts, Form, Hint, Notice, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import {
  listKeys,
  RETIRE_WARNING,
  ROTATE_WARNING,
  retireKey,
  rotateKeys,
  type StoredKeys,
} from './keyring.ts';
import { acceptSaasKey, saasKeyStatus } from './saas-key.ts';

const confirmed = z.object({ confirm: z.string('must be ticked') });

function OlderKey({ keys }: { keys: StoredKeys }) {
  return (
    <Card title={`Older key ${keys.keyId}`}>
      <Facts
        items={[
          ['Fingerprint', <code>{keys.fingerprint}</code>],
          ['Added', <Time at={keys.addedAt} />],
        ]}
      />
      <Form action="/keys/retire" hidden={{ keyId: keys.keyId }}>
        <Checkbox name="confirm" label="I accept what retiring ends" hint={RETIRE_WARNING} required />
        <Button look="danger">Retire key</Button>
      </Form>
    </Card>
  );
}

function SaasKey({ pinned, offered }: { pinned?: string; offered?: string }) {
  if (!pinned)
    return (
      <p>
        {offered
          ? 'The SaaS offers a key. It is pinned when a team next connects, or at the next login.'
          : 'This SaaS does not sign envelopes.'}
      </p>
    );
  if (pinned === offered) return <Facts items={[['Pinned', <code>{pinned}</code>]]} />;
  return (
    <>
      <Notice tone="bad">
        The SaaS no longer offers the pinned key, so every login is refused. Ask its operator why before you
        accept.
      </Notice>
      <Facts
        items={[
          ['Pinned', <code>{pinned}</code>],
          ['Offered now', offered ? <code>{offered}</code> : 'No key'],
        ]}
      />
      <Form action="/keys/accept" hidden={{ key: offered ?? 'none' }}>
        <Checkbox name="confirm" label="The operator has confirmed this change" required />
        <Button look="danger">{offered ? 'Accept the new key' : 'Accept unsigned envelopes'}</Button>
      </Form>
    </>
  );
}

export function keyPages(admin: FastifyInstance, connector: Connector): void {
  const keysPage: PageHandler = async (_request, reply) => {
    const [current, ...older] = await listKeys(connector);
    const saasKey = await saasKeyStatus(connector).then(
      (status) => <SaasKey {...status} />,
      (error) =>
        error instanceof RemoteError ? (
          <Notice tone="warn">{messageOf(error)}</Notice>
        ) : (
          Promise.reject(error)
        ),
    );
    return showPage(
      reply,
      'Keys',
      <>
        <h1>Keys</h1>
        <Card title="Current key">
          <Copyable
            id="fingerprint"
            label="Fingerprint, which your agent can pin as keyFingerprint"
            value={current.fingerprint}
          />
          <Hint>
            Added <Time at={current.addedAt} />. Back your keys up with{' '}
            <code>trustedlogin connector keys export FILE</code>: without them no grant opens.
          </Hint>
          <Form action="/keys/rotate">
            <Checkbox
              name="confirm"
              label="I accept that the fingerprint changes"
              hint={ROTATE_WARNING}
              required
            />
            <Button look="plain">Rotate keys</Button>
          </Form>
        </Card>
        {older.map((keys) => (
          <OlderKey key={keys.keyId} keys={keys} />
        ))}
        <Card title="The SaaS’s signing key">{saasKey}</Card>
      </>,
    );
  };

  const action = actionsOf(admin, {
    path: '/keys',
    page: keysPage,
    subjectOf: () => connector,
    backTo: () => '/keys',
  });

  admin.get('/keys', keysPage);
  action('rotate', confirmed, async (_, _input, request) => {
    await rotateKeys(connector, currentUser(request));
    return 'New keys are in use. The older ones still open their grants.';
  });
  action('retire', confirmed.extend({ keyId: z.string() }), async (_, { keyId }, request) => {
    await retireKey(connector, keyId, currentUser(request));
    return 'The key is retired.';
  });
  action('accept', confirmed.extend({ key: z.string() }), async (_, { key }, request) => {
    await acceptSaasKey(connector, key, currentUser(request));
    return 'The change is accepted.';
  });
}
