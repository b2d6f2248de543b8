import { promisify } from 'node:util';
import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { accounts } from 'example-shared/site';

export const gate = trustedLogin(createAgent({ ...config, users: accounts }), {
  currentUser: (req) => req.user,
  signIn: ({ userId }, req) => promisify(req.login).call(req, accounts.rows.get(userId)),
  signOut: (req) => promisify(req.logout).call(req),
});
