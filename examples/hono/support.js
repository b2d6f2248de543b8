import { createAgent } from '@trustedlogin-node/agent';
import { guardSockets, trustedLogin } from '@trustedlogin-node/agent/hono';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
export const gate = trustedLogin(agent, { currentUser: (c) => userOf(c.req.header('cookie')) });
export const guarded = (upgradeWebSocket) => guardSockets(agent, upgradeWebSocket);
