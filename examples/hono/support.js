import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/hono';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

export const gate = trustedLogin(createAgent(config), { currentUser: (c) => userOf(c.req.header('cookie')) });
