import { promisify } from 'node:util';
import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { accounts } from 'example-shared/site';

const agent = createAgent({ ...config, users: accounts, credentials: { cookies: ['connect.sid'] } });
export const gate = trustedLogin(agent, {
  currentUser: (req) => req.user,
  signIn: ({ userId }, req) => promisify(req.login).call(req, accounts.rows.get(userId)),
  signOut: (req) => promisify(req.logout).call(req),
});
