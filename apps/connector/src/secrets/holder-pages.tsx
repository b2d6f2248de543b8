// What the holder of a secret link sees. They have no account.

import { MINUTE_MS, unmangled, visitorOf } from '@trustedlogin-node/protocol';
import { parseInput, Refusal, showCard, spend } from '@trustedlogin-node/service';
import { Copyable, Facts, isolated, Notice, Time } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import type { Connector } from '../core/connector.ts';
import { currentKeys } from '../keys/keyring.ts';
import type { Translate } from '../languages/english.ts';
import { CustomerRefusal, refusalInWords } from '../languages/refusals.tsx';
import { translatorFor } from '../languages/speak.ts';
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

const RevealForm = ({ t, link }: { t: Translate; link: SecretLink }) => (
  <ScriptForm
    t={t}
    action={`/s/${link.linkId}/reveal`}
    task="reveal"
    button={t('reveal')}
    result={
      <>
        <Copyable id="revealed" label={t('secret')} value="" labels={[t('copy'), t('copied')]} />
        {link.once === 1 && <Notice tone="warn">{t('copyNow')}</Notice>}
      </>
    }
  >
    <p>
      {t.rich(link.once ? 'opensOnce' : 'opensOften', {
        name: link.makerName,
        when: <Time at={link.expiresAt} />,
      })}
    </p>
    {link.hasPassphrase !== PASSPHRASE.none && (
      <PassphraseField t={t} exact={link.hasPassphrase === PASSPHRASE.exact} />
    )}
  </ScriptForm>
);

const AnswerForm = ({
  t,
  link,
  team,
  vendorKey,
}: {
  t: Translate;
  link: SecretLink;
  team: Team;
  vendorKey: string;
}) => (
  <ScriptForm
    t={t}
    action={`/s/${link.linkId}/answer`}
    task="answer"
    button={t('send')}
    sealTo={{ linkId: link.linkId, vendorKey }}
    result={<Notice tone="good">{t('sent')}</Notice>}
  >
    <p>{t.rich('asks', { name: link.makerName, team: team.name, when: <Time at={link.expiresAt} /> })}</p>
    <Facts items={[[t('askedFor'), isolated(link.label)]]} />
    <SecretField t={t} />
    {link.hasPassphrase !== PASSPHRASE.none && (
      <PassphraseField t={t} exact={link.hasPassphrase === PASSPHRASE.exact} />
    )}
  </ScriptForm>
);

export function secretHolderPages(pages: FastifyInstance, connector: Connector): void {
  pages.get(SECRETS_SCRIPT.path, (_request, reply) =>
    reply.headers(SECRETS_SCRIPT.headers).send(SECRETS_SCRIPT.body),
  );

  pages.get('/s/*', async (request, reply) => {
    const [, linkId, key] = AS_IT_ARRIVES.exec(unmangled(request.url)) ?? [];
    // A mail gateway has escaped the `#`. The redirect puts the key back in the fragment, which no later request
    // carries.
    if (key)
      return reply
        .header('cache-control', 'no-store')
        .redirect(`${connector.settings.basePath}/s/${linkId}#${key}`, 303);
    const link = linkId
      ? await lookAt(connector, linkId).catch((error) =>
          error instanceof Refusal ? error : Promise.reject(error),
        )
      : new CustomerRefusal(404, 'not_found', 'alteredLink');
    const t = await translatorFor(request);
    const options = { language: t };
    if (link instanceof Refusal)
      return showCard(reply.code(link.status), t('nothingHere'), <p>{refusalInWords(t, link)}</p>, options);
    if (link.accountId === null)
      return showCard(reply, t('revealHeading'), <RevealForm t={t} link={link} />, options);
    const [team, { box }] = [await requireTeam(connector, link.accountId), await currentKeys(connector)];
    return showCard(
      reply,
      t('answerHeading'),
      <AnswerForm t={t} link={link} team={team} vendorKey={box.publicKey} />,
      options,
    );
  });

  const scriptRoutes = (scope: FastifyInstance) => {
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
  };
  forScript(pages, scriptRoutes, translatorFor);
}
