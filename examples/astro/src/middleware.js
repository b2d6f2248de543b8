import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/fetch';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
const gate = trustedLogin(agent, {
  currentUser: ({ headers }) => userOf(headers.get('cookie')),
});

export function onRequest(context, next) {
  const run = (supportUser) => Object.assign(context.locals, { supportUser }) && next();
  return gate(context.request, run, () => context.clientAddress);
}
