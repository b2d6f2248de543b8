import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

// Guards run after middleware, so the hook looks the user up itself.
export const gate = trustedLogin(createAgent(config), { currentUser: (req) => userOf(req.headers.cookie) });
