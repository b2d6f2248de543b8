import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/koa';
import { config } from 'example-shared/config';
import { accounts } from 'example-shared/site';

const agent = createAgent({ ...config, users: accounts, credentials: { cookies: ['koa.sess'] } });
export const gate = trustedLogin(agent, {
  currentUser: (ctx) => accounts.rows.get(ctx.session.userId),
  signIn: ({ userId }, ctx) => void Object.assign(ctx.session, { userId }),
  signOut: (ctx) => void Object.assign(ctx, { session: null }),
});
