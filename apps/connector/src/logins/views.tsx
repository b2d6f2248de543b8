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
import type { Match } from './find.ts';
import { handleOf } from './find.ts';
import type { Choice, Destination, Opened } from './open.ts';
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

function SiteCard({ match, destination }: { match: Match; destination: Destination }) {
  const { siteUrl, reference, message, diagnostics } = destination;
  return (
    <Card title={shownHost(siteUrl)}>
      <Facts
        items={[
          ['Address', siteUrl],
          ['Team', match.team.name],
          ['Reference', reference],
          ['From the customer', (message || diagnostics) && <CustomerNotes {...destination} />],
        ]}
      />
      <Form
        action="/open"
        hidden={{ key: match.accessKey, account: match.team.accountId, site: handleOf(match) }}
      >
        <Button>Log in to {shownHost(siteUrl)}</Button>
      </Form>
    </Card>
  );
}

/** `next` holds the fields that ask for the next page, if there is one. */
export function Choices({
  choices,
  total,
  next,
}: {
  choices: Choice[];
  total: number;
  next?: Record<string, string | number | undefined>;
}) {
  const problems = choices.flatMap(({ outcome }) => (outcome instanceof LoginFailure ? outcome.message : []));
  return (
    <>
      <h1>{choices.length > 1 ? 'Choose a site' : 'Log in to this site?'}</h1>
      {total > choices.length && (
        <Hint>{`This key matches ${total} grants; ${choices.length} are shown.`}</Hint>
      )}
      {choices.map(
        ({ match, outcome }) =>
          !(outcome instanceof LoginFailure) && (
            <SiteCard key={match.secretId} match={match} destination={outcome} />
          ),
      )}
      {[...new Set(problems)].map((problem) => {
        const count = problems.filter((each) => each === problem).length;
        return (
          <Notice
            key={problem}
            tone="warn"
            title={`${count > 1 ? `${count} sites` : 'One site'} cannot be opened.`}
          >
            {problem}
          </Notice>
        );
      })}
      {next && (
        <Form action="/open" hidden={next}>
          <Button look="plain">Show more grants</Button>
        </Form>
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
