import { formActionOf } from '@trustedlogin-node/protocol';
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
  Time,
} from '@trustedlogin-node/ui';
import { CustomerNotes } from '../activity/notes.tsx';
import { LoginFailure } from './failures.ts';
import { handleOf } from './find.ts';
import type { Choice, Opened } from './open.ts';
import { MAX_PASTE_LENGTH } from './pasted-key.ts';
import type { Offer, Site } from './sites.ts';
import { sitesOf } from './sites.ts';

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

const fieldsOf = ({ match }: Offer) => ({
  key: match.accessKey,
  account: match.team.accountId,
  site: handleOf(match),
});

function SiteCard({ newest, earlier }: Site) {
  const { siteUrl, reference, message, diagnostics, grantedAt, match } = newest;
  return (
    <Card title={shownHost(siteUrl)}>
      <Facts
        items={[
          ['Address', siteUrl],
          ['Team', match.team.name],
          ['Granted', grantedAt !== undefined && <Time at={grantedAt} />],
          ['Reference', reference],
          ['From the customer', (message || diagnostics) && <CustomerNotes {...newest} />],
        ]}
      />
      <Form action="/open" hidden={fieldsOf(newest)}>
        <Button>Log in to {shownHost(siteUrl)}</Button>
      </Form>
      {earlier.length > 0 && (
        <details>
          <summary>If that does not log you in: earlier grants for this address ({earlier.length})</summary>
          <div class="tl-stack">
            {earlier.map((offer) => (
              <Form key={offer.match.secretId} action="/open" hidden={fieldsOf(offer)}>
                <p>
                  {offer.grantedAt !== undefined && <Time at={offer.grantedAt} />}
                  {offer.reference && ` · ${offer.reference}`}
                </p>
                <Button look="plain">Use this one</Button>
              </Form>
            ))}
          </div>
        </details>
      )}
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
  const sites = sitesOf(choices);
  const problems = choices.flatMap(({ outcome }) => (outcome instanceof LoginFailure ? outcome.message : []));
  return (
    <>
      <h1>{sites.length > 1 ? 'Choose a site' : 'Log in to this site?'}</h1>
      {total > choices.length && (
        <Hint>{`This key matches ${total} grants; ${choices.length} are shown.`}</Hint>
      )}
      {sites.map((site) => (
        <SiteCard key={site.newest.match.secretId} {...site} />
      ))}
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
  <AutoForm url={formActionOf(siteUrl)} values={form} waits={'pass' in form}>
    <p>You are being taken to {shownHost(siteUrl)}.</p>
    <Button>Continue to the site</Button>
  </AutoForm>
);
