import { timeLeft } from '@trustedlogin-node/protocol';
import { Badge, Button, Card, Copyable, Form, Hint, Link, Row, Select, Time } from '@trustedlogin-node/ui';
import type { ComponentChildren } from 'preact';
import { PassphraseField, ScriptForm } from './forms.tsx';
import type { SecretLink, Visit } from './links.ts';
import { stateOf } from './links.ts';

const LIFETIMES: [string, string][] = [
  ['1', '1 hour'],
  ['4', '4 hours'],
  ['24', '1 day'],
  ['72', '3 days'],
  ['168', '7 days'],
  ['720', '30 days'],
];

const STATES = {
  asked: ['info', 'Not answered yet'],
  ready: ['good', 'Can be opened'],
  spent: ['info', 'Opened and deleted'],
  destroyed: ['info', 'Destroyed'],
  guessed: ['bad', 'Destroyed by wrong guesses'],
  expired: ['info', 'Expired'],
} as const;

export function NewLink({ path, children }: { path: string; children: ComponentChildren }) {
  const result = (
    <>
      <Copyable id="secret-link" label="Link" value="" />
      <Hint>Copy it now: the Connector does not have its key, and cannot show it again.</Hint>
      <Link to={path} button="plain">
        Done
      </Link>
    </>
  );
  return (
    <Card>
      <ScriptForm action={path} task="create" button="Create link" result={result}>
        {children}
        <div class="tl-columns">
          <div class="tl-inline tl-top-aligned">
            <Select name="hours" label="Lasts" value="24" options={LIFETIMES} />
            <Select
              name="opens"
              label="Opens"
              options={[
                ['once', 'Once'],
                ['often', 'Until it expires'],
              ]}
            />
          </div>
          <PassphraseField optional />
        </div>
      </ScriptForm>
    </Card>
  );
}

export function rowOf(link: Omit<SecretLink, 'box'>, now: number) {
  const state = stateOf(link, now);
  const path = `/secrets/${link.linkId}`;
  const waiting = state === 'asked' || state === 'ready';
  return [
    <>
      {link.label || 'No note'}{' '}
      <span class="tl-hint">{link.accountId === null ? 'Sent by you' : `Asked by ${link.makerName}`}</span>
    </>,
    <>
      <Badge tone={STATES[state][0]}>{STATES[state][1]}</Badge>
      {waiting && <span class="tl-hint">Expires {timeLeft(link.expiresAt, now)}</span>}
    </>,
    (JSON.parse(link.visits) as Visit[]).map(({ did, at, address, by }, position) => (
      <p key={position}>
        {did === 'opened' ? 'Opened' : 'Answered'} <Time at={at} />{' '}
        <span class="tl-hint">{[address, by].filter(Boolean).join(', ')}</span>
      </p>
    )),
    waiting && (
      <Row>
        {link.accountId !== null && state === 'ready' && (
          <Form action={`${path}/reveal`}>
            <Button>Reveal</Button>
          </Form>
        )}
        <Form action={`${path}/destroy`}>
          <Button look="danger">Destroy</Button>
        </Form>
      </Row>
    ),
  ];
}
