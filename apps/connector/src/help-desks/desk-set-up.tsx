import { Badge, Button, Copyable, Field, Form, Hint, Link, TextArea, usePage } from '@trustedlogin-node/ui';
import type { Team } from '../teams/store.ts';
import type { Provider } from './provider.ts';
import { helpScoutLegacy } from './providers/legacy.ts';
import { zendesk } from './providers/zendesk.ts';
import { callbackUrlOf } from './providers.ts';
/** What an admin copies to one help desk, and from it. Its forms post below `path`. */
export function DeskSetUp({
  team,
  path,
  publicUrl,
  provider,
}: {
  team: Team;
  path: string;
  publicUrl: string;
  provider: Provider;
}) {
  const { id, name, asks } = provider;
  const secret = team.helpDeskSecrets[id];

  return (
    <li>
      <details open={Boolean(secret) || usePage().refused?.action === `${path}/${id}`}>
        <summary>
          {provider === helpScoutLegacy ? `${name} (legacy)` : name}{' '}
          {secret && <Badge tone="good">Set up</Badge>}
        </summary>
        <div class="tl-stack">
          <Hint>{provider.setUp}</Hint>
          {provider === zendesk ? (
            <Link to={`${path}/zendesk.zip`} button="plain">
              Download the app
            </Link>
          ) : (
            <Copyable
              id={`${id}-url`}
              label="Callback URL"
              value={callbackUrlOf(publicUrl, provider, team.accountId)}
            />
          )}
          {asks ? (
            <Form action={`${path}/${id}`}>
              {asks.fields.map(({ long, ...field }) =>
                long ? (
                  <TextArea key={field.name} {...field} />
                ) : (
                  <Field
                    key={field.name}
                    {...field}
                    type={field.name === 'secret' ? 'password' : 'text'}
                    autocomplete="off"
                    required
                  />
                ),
              )}
              {secret && <Hint>What was saved is not shown. Saving again replaces it.</Hint>}
              <Button look="plain">Save {name}</Button>
            </Form>
          ) : (
            <>
              {secret && <Copyable id={`${id}-secret`} label="Secret" value={secret} />}
              <Form action={`${path}/secret`} hidden={{ provider: id }}>
                <Button look="plain">{`${secret ? 'Replace the' : 'Make a'} ${name} secret`}</Button>
              </Form>
            </>
          )}
        </div>
      </details>
    </li>
  );
}
