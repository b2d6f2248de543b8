import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { userOf } from 'example-shared/site';

// Every procedure is built on the middleware below, so the bridge can let the whole path through.
const isRead = ({ path }) => path.startsWith('/trpc/') || undefined;
const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
export const gate = trustedLogin(agent, {
  currentUser: (req) => userOf(req.headers.cookie),
  isRead,
});

export function guardWrites({ ctx, type, path, next }) {
  if (type === 'mutation') ctx.req.supportUser?.assertWrite(path);
  return next();
}
