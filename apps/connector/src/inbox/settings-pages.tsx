import { httpUrl, messageOf } from '@trustedlogin-node/protocol';
import type { PageHandler } from '@trustedlogin-node/service';
import {
  actionsOf,
  checkbox,
  currentUser,
  email,
  invalid,
  orEmpty,
  requireCallable,
  shortText,
} from '@trustedlogin-node/service';
import { Button, Card, Checkbox, Field, Form, Hint } from '@trustedlogin-node/ui';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Connector } from '../core/connector.ts';
import { isPattern } from '../logins/reason.ts';
import { inert } from '../notices/announcement-text.ts';
import { postToChat } from '../notices/chat.ts';
import { showTeamPage, teamInPath } from '../teams/pages.tsx';
import type { Team } from '../teams/store.ts';
import { saveTeam } from '../teams/store.ts';

const pathOf = (team: Team) => `/teams/${team.accountId}/logins`;

const addresses = z
  .string()
  .optional()
  .transform((text) => [...new Set(text?.split(/[\s,;]+/).filter(Boolean))])
  .pipe(z.array(email).max(10, 'must be at most 10 addresses'));

function Settings({ team, canMail }: { team: Team; canMail: boolean }) {
  const path = pathOf(team);
  return (
    <>
      <div class="tl-columns">
        <Card title="Inbox">
          <Form action={`${path}/inbox`}>
            <Checkbox
              name="on"
              label="List this team’s grants in the inbox"
              hint="Anyone with an approved role can then log in to them without the access key."
              checked={team.inbox}
            />
            <Button look="plain">Save inbox</Button>
          </Form>
        </Card>
        <Card title="Reasons">
          <Form action={`${path}/reasons`}>
            <Checkbox name="required" label="Each login needs a reason" checked={team.reasonRequired} />
            <Field
              name="pattern"
              label="Pattern (optional)"
              value={team.reasonPattern}
              spellcheck={false}
              hint="A regular expression that the whole reason must match, such as T-\d+.*"
            />
            <Button look="plain">Save reasons</Button>
          </Form>
        </Card>
      </div>
      <Card title="Announce new grants">
        <Hint>
          While the inbox is on. A message has the site, the reference and a link, and no key or message.
        </Hint>
        <Form action={`${path}/announcements`}>
          <Field
            name="slackUrl"
            label="Chat webhook URL"
            type="password"
            autocomplete="off"
            hint={
              team.slackUrl
                ? 'One is set. Leave this empty to keep it.'
                : 'From Slack or Google Chat. Saving posts a test message.'
            }
          />
          {team.slackUrl && <Checkbox name="noSlack" label="Stop announcing in chat" />}
          {canMail ? (
            <Field
              name="emails"
              label="Email addresses"
              value={team.announceTo?.join(', ')}
              hint="Separate them by commas."
            />
          ) : (
            <Hint>For email, set TL_SMTP_URL.</Hint>
          )}
          <Button look="plain">Save announcements</Button>
        </Form>
      </Card>
    </>
  );
}

async function tryChat(connector: Connector, team: Team, url: string): Promise<void> {
  requireCallable(connector, url, 'slackUrl');
  const { status } = await postToChat(
    connector,
    url,
    `New grants to ${inert(team.name)} will be announced here.`,
  ).catch((error) => Promise.reject(invalid(messageOf(error), 'slackUrl')));
  if (status >= 300) throw invalid(`The chat service answered HTTP ${status}. Check the URL.`, 'slackUrl');
}

export function loginSettingsPages(admin: FastifyInstance, connector: Connector): void {
  const canMail = connector.settings.smtpUrl !== undefined;
  const subjectOf = (request: FastifyRequest) => teamInPath(connector, request);
  const page: PageHandler = async (request, reply) => {
    const team = await subjectOf(request);
    return showTeamPage(reply, team, 'Logins', <Settings team={team} canMail={canMail} />);
  };
  const setting = actionsOf(admin, { path: '/teams/:accountId/logins', page, subjectOf, backTo: pathOf });

  admin.get('/teams/:accountId/logins', page);
  setting('inbox', z.object({ on: checkbox }), async ({ accountId }, { on }, request) => {
    await saveTeam(connector, { accountId, inbox: on }, currentUser(request));
    return `The inbox is ${on ? 'on' : 'off'} for this team.`;
  });
  setting(
    'reasons',
    z.object({
      required: checkbox,
      pattern: orEmpty(shortText.refine(isPattern, 'must be a regular expression')),
    }),
    async ({ accountId }, { required, pattern }, request) => {
      await saveTeam(
        connector,
        { accountId, reasonRequired: required, reasonPattern: pattern },
        currentUser(request),
      );
      return 'The rule for reasons is saved.';
    },
  );
  setting(
    'announcements',
    z.object({ slackUrl: orEmpty(httpUrl), noSlack: checkbox, emails: addresses }),
    async (team, { slackUrl, noSlack, emails }, request) => {
      const { accountId } = team;
      if (slackUrl) await tryChat(connector, team, slackUrl);
      await saveTeam(
        connector,
        {
          accountId,
          ...((slackUrl || noSlack) && { slackUrl }),
          ...(canMail && { announceTo: emails }),
        },
        currentUser(request),
      );
      if (slackUrl || noSlack) connector.warnings.set(`slack ${accountId}`, undefined);
      return 'The announcements are saved.';
    },
  );
}
