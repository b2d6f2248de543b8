import {
  AutoForm,
  Button,
  Card,
  Facts,
  Field,
  Form,
  Hint,
  type InlineScript,
  Notice,
} from '@trustedlogin-node/ui';
import { CustomerNotes } from '../activity/notes.tsx';
import { LoginFailure } from './failures.ts';
import { handleOf } from './find.ts';
import type { Choice, Opened } from './open.ts';
import { MAX_PASTE_LENGTH } from './pasted-key.ts';

/** In punycode, so that a look-alike name shows for what it is. */
const shownHost = (siteUrl: string) => new URL(siteUrl).host;

export const KeyForm = () => (
  <Form action="/open">
    <Field
      name="key"
      label="Access key"
      hint="Paste it as the customer sent it. A licence key works too."
      autocomplete="off"
      spellcheck={false}
      maxLength={MAX_PASTE_LENGTH}
      autofocus
      required
    />
    <Button>Log in to the site</Button>
  </Form>
);

export function Choices({ choices, total }: { choices: Choice[]; total: number }) {
  return (
    <>
      <h1>{choices.length > 1 ? 'Choose a site' : 'Log in to this site?'}</h1>
      {total > choices.length && (
        <Hint>{`This key matches ${total} grants; ${choices.length} are shown.`}</Hint>
      )}
      {choices.map(({ match, outcome }) =>
        outcome instanceof LoginFailure ? (
          <Notice key={match.secretId} tone="warn" title="One site cannot be opened.">
            {outcome.message}
          </Notice>
        ) : (
          <Card key={match.secretId} title={shownHost(outcome.siteUrl)}>
            <Facts
              items={[
                ['Address', outcome.siteUrl],
                ['Team', match.team.name],
                ['Reference', outcome.reference],
                [
                  'From the customer',
                  (outcome.message || outcome.diagnostics) && <CustomerNotes {...outcome} />,
                ],
              ]}
            />
            <Form
              action="/open"
              hidden={{ key: match.accessKey, account: match.team.accountId, site: handleOf(match) }}
            >
              <Button>Log in to {shownHost(outcome.siteUrl)}</Button>
            </Form>
          </Card>
        ),
      )}
    </>
  );
}

/** A pass goes in the fragment of a GET, which no framework refuses and no server logs. */
export const handOffScript = ({ siteUrl, form }: Opened): InlineScript | undefined =>
  'pass' in form
    ? {
        code: 'location.replace(document.currentScript.dataset.value)',
        value: `${siteUrl.split('#')[0]}#${form.pass}`,
      }
    : undefined;

export const HandOff = ({ siteUrl, form }: Opened) => (
  <AutoForm url={siteUrl} values={form} waits={'pass' in form}>
    <p>You are being taken to {shownHost(siteUrl)}.</p>
    <Button>Continue to the site</Button>
  </AutoForm>
);
