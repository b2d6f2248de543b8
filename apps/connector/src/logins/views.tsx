import { shownHost } from '@trustedlogin-node/protocol';
import { Button, Card, Facts, Field, Form, Hint, Notice, Time } from '@trustedlogin-node/ui';
import { CustomerNotes, TenantName } from '../activity/notes.tsx';
import { withTenant } from '../notices/tenant.ts';
import { LoginFailure } from './failures.ts';
import { handleOf } from './find.ts';
import { ReasonField } from './hand-off.tsx';
import type { Choice } from './open.ts';
import { MAX_PASTE_LENGTH } from './pasted-key.ts';
import type { Offer, SiteOffers } from './sites.ts';
import { sitesOf } from './sites.ts';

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
    <ReasonField hint="The customer sees it. If you leave it empty, it is the ticket’s reference." />
    <Button>Log in to the site</Button>
  </Form>
);

const fieldsOf = ({ match }: Offer) => ({
  key: match.accessKey,
  account: match.team.accountId,
  site: handleOf(match),
});

/** `form` is for a grant that was not found by its key. */
export function SiteCard({
  newest,
  earlier,
  reason,
  form,
}: SiteOffers & { reason?: string; form?: { action: string; hidden: Record<string, string> } }) {
  const { siteUrl, tenant, reference, message, diagnostics, grantedAt, match } = newest;
  return (
    <Card title={shownHost(siteUrl)}>
      <TenantName tenant={tenant} />
      <Facts
        items={[
          ['Address', siteUrl],
          ['Team', match.team.name],
          ['Granted', grantedAt !== undefined && <Time at={grantedAt} />],
          ['Reference', reference],
          ['From the customer', (message || diagnostics) && <CustomerNotes {...newest} />],
        ]}
      />
      <Form action="/open" id={handleOf(match)} hidden={fieldsOf(newest)} {...form}>
        <div class="tl-inline">
          <ReasonField value={reason} placeholder={reference} />
          <Button label={tenant ? `Log in to ${withTenant(shownHost(siteUrl), tenant)}` : undefined}>
            Log in to {shownHost(siteUrl)}
          </Button>
        </div>
      </Form>
      {earlier.length > 0 && (
        <details>
          <summary>If that does not log you in: earlier grants for this address ({earlier.length})</summary>
          <div class="tl-stack">
            {earlier.map((offer) => (
              <Form key={offer.match.secretId} action="/open" hidden={{ ...fieldsOf(offer), reason }}>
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
  reason,
}: {
  choices: Choice[];
  total: number;
  reason: string;
  next?: Record<string, string | number | undefined>;
}) {
  const sites = sitesOf(choices);
  const problems = choices.flatMap(({ outcome }) => (outcome instanceof LoginFailure ? outcome.message : []));
  return (
    <>
      <h1>{sites.length > 1 ? 'Choose a site' : 'Log in to this site?'}</h1>
      {total > choices.length && (
        <Hint>{`This key matches ${total} grants; this page shows ${choices.length}.`}</Hint>
      )}
      {sites.map((site) => (
        <SiteCard key={site.newest.match.secretId} {...site} reason={reason} />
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
