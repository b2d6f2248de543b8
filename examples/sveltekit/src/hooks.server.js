import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/fetch';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
const gate = trustedLogin(agent, {
  currentUser: ({ headers }) => userOf(headers.get('cookie')),
});

export function handle({ event, resolve }) {
  const next = (supportUser) => resolve({ ...event, locals: { ...event.locals, supportUser } });
  return gate(event.request, next, event.getClientAddress);
}
