import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { issueToken, userOfRequest } from './tokens.js';

const agent = createAgent({ ...config, credentials: { headers: ['authorization'] } });
export const gate = trustedLogin(agent, {
  currentUser: userOfRequest,
  signIn: async (user) => user.keepInBrowser('token', await issueToken(user)),
  // Neither changes the site's data, and the app cannot start or leave without them.
  isRead: ({ path }) => ['/auth/refresh', '/auth/logout'].includes(path) || undefined,
});
