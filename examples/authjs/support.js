import { createAgent } from '@trustedlogin-node/agent';
import { hooksFor } from '@trustedlogin-node/agent/authjs';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { authConfig } from './auth.js';

const agent = createAgent(config);
const hooks = hooksFor(agent, authConfig, {
  canGrant: (session) => session.user.role === 'admin',
  userFields: ({ baseRole }) => ({ role: baseRole }),
});
export const gate = trustedLogin(agent, hooks);
