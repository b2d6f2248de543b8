import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
// Guards run after middleware, so the hook looks the user up itself.
export const gate = trustedLogin(agent, { currentUser: (req) => userOf(req.headers.cookie) });
