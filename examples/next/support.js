import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/next';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

export const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
export const support = trustedLogin(agent, { currentUser: ({ headers }) => userOf(headers.get('cookie')) });
