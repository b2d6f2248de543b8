import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

export const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
// The connection itself only reads. Each event that writes asks first.
const isRead = ({ url }) => url.startsWith('/socket.io/') || undefined;
export const gate = trustedLogin(agent, { currentUser: (req) => userOf(req.headers.cookie), isRead });

// A polling client can go on without its cookies, so it is cut here too.
export const closeWithAccess = ({ request, conn }) =>
  request.supportUser?.signal.addEventListener('abort', () => conn.close(true));
