// What the holder of a secret link sees. They have no account.

import { MINUTE_MS, unmangled, visitorOf } from '@trustedlogin-node/protocol';
import { alteredLink, parseInput, Refusal, showCard, spend } from '@trustedlogin-node/service';
import { Copyable, Facts, Notice, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import type { Connector } from '../core/connector.ts';
import { currentKeys } from '../keys/keyring.ts';
import type { Team } from '../teams/store.ts';
import { requireTeam } from '../teams/store.ts';
import {
  boxOf,
  forScript,
  linkIdIn,
  PassphraseField,
  proofs,
  ScriptForm,
  SECRETS_SCRIPT,
  SecretField,
  visitOf,
} from './forms.tsx';
import type { SecretLink } from './links.ts';
import { lookAt, PASSPHRASE, revealSent, storeAnswer } from './links.ts';

const BY_ADDRESS = { name: 'secret link', max: 60, windowMs: 10 * MINUTE_MS };
/** The one-time key, the nonce and the tag. */
const ANSWER_OVERHEAD = 32 + 12 + 16;

const AS_IT_ARRIVES = /\/s\/([0-9a-f]{32})(?![0-9a-f])(?:[^#]*#([0-9a-f]{64}))?/;

const RevealForm = ({ link }: { link: SecretLink }) => (
  <ScriptForm
    action={`/s/${link.linkId}/reveal`}
    task="reveal"
    button="Reveal"
    result={
      <>
        <Copyable id="revealed" label="Secret" value="" />
        {link.once === 1 && (
          <Notice tone="warn">Copy it now. It is deleted here, and cannot be shown again.</Notice>
        )}
      </>
    }
  >
    <p>
      It is from {link.makerName}, and opens {link.once ? 'once,' : 'any number of times'} until{' '}
      <Time at={link.expiresAt} />.
    </p>
    {link.hasPassphrase !== PASSPHRASE.none && (
      <PassphraseField exact={link.hasPassphrase === PASSPHRASE.exact} />
    )}
  </ScriptForm>
);

const AnswerForm = ({ link, team, vendorKey }: { link: SecretLink; team: Team; vendorKey: string }) => (
  <ScriptForm
    action={`/s/${link.linkId}/answer`}
    task="answer"
    button="Send"
    sealTo={{ linkId: link.linkId, vendorKey }}
    result={<Notice tone="good">It is sent. You can close this page.</Notice>}
  >
    <p>
      {link.makerName} of {team.name} asks for it. Your browser encrypts it for that team, and it is deleted
      by <Time at={link.expiresAt} />.
    </p>
    <Facts items={[['Asked for', link.label]]} />
    <SecretField />
    {link.hasPassphrase !== PASSPHRASE.none && (
      <PassphraseField exact={link.hasPassphrase === PASSPHRASE.exact} />
    )}
  </ScriptForm>
);

export function secretHolderPages(pages: FastifyInstance, connector: Connector): void {
  pages.get(SECRETS_SCRIPT.path, (_request, reply) =>
    reply.headers(SECRETS_SCRIPT.headers).send(SECRETS_SCRIPT.body),
  );

  pages.get('/s/*', async (request, reply) => {
    const [, linkId, key] = AS_IT_ARRIVES.exec(unmangled(request.url)) ?? [];
    // A gateway has escaped the `#`. The script reads the key only from where no further request carries it.
    if (key)
      return reply
        .header('cache-control', 'no-store')
        .redirect(`${connector.settings.basePath}/s/${linkId}#${key}`, 303);
    const link = linkId
      ? await lookAt(connector, linkId).catch((error) =>
          error instanceof Refusal ? error : Promise.reject(error),
        )
      : alteredLink();
    if (link instanceof Refusal)
      return showCard(reply.code(link.status), 'Nothing is here', <p>{link.message}</p>);
    if (link.accountId === null)
      return showCard(reply, 'You have been sent a secret', <RevealForm link={link} />);
    const [team, { box }] = [await requireTeam(connector, link.accountId), await currentKeys(connector)];
    return showCard(reply, 'Send a secret', <AnswerForm link={link} team={team} vendorKey={box.publicKey} />);
  });

  forScript(pages, (scope) => {
    scope.addHook('preHandler', (request) => spend(connector, BY_ADDRESS, visitorOf(request.ip)));
    scope.post('/s/:linkId/reveal', async (request) => ({
      box: await revealSent(
        connector,
        linkIdIn(request),
        parseInput(proofs, request.body),
        visitOf(connector, request, 'opened'),
      ),
    }));
    scope.post('/s/:linkId/answer', async (request) => {
      const { box, ...given } = parseInput(proofs.extend({ box: boxOf(ANSWER_OVERHEAD) }), request.body);
      await storeAnswer(connector, linkIdIn(request), given, box, visitOf(connector, request, 'answered'));
      return {};
    });
  });
}
