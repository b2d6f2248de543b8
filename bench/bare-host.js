// A bare Fastify JSON route: the baseline. With AGENT set, the same route has the agent mounted in front of it.
import { executionAsyncResource } from 'node:async_hooks';
import Fastify from 'fastify';

// After a full garbage collection, any server on Node 20 is about a fifth slower: V8 has forgotten the shape of the
// objects that `nextTick` makes. Keeping one alive spares every host that, so the baseline stays at its fastest.
process.nextTick(() => {
  globalThis.tick = executionAsyncResource();
});

const { AGENT, USERS, PORT } = process.env;
const app = Fastify();
if (AGENT) {
  const { createAgent } = await import('../dist/agent/index.js');
  const { trustedLogin } = await import('../dist/agent/fastify.js');
  const users = USERS ? { create: () => 2, delete() {} } : undefined;
  const credentials = { cookies: ['session'] };
  const signIn = (_user, _request, reply) =>
    void reply.header('set-cookie', `session=${crypto.randomUUID()}; HttpOnly; Path=/`);
  app.register(
    trustedLogin(
      createAgent({ ...JSON.parse(AGENT), adminPath: '/admin', users, credentials, strict: true }),
      {
        currentUser: ({ headers }) => (headers['x-admin'] ? { id: 1, name: 'Admin', canGrant: true } : null),
        ...(users && { signIn }),
      },
    ),
  );
  app.get('/admin', async ({ supportUser }, reply) =>
    reply
      .type('text/html')
      .send(`<!doctype html><link rel="icon" href="data:,">${supportUser ? 'Access ends' : 'Nobody'}`),
  );
}
await app.get('/', async () => ({ hello: 'world' })).listen({ host: '127.0.0.1', port: Number(PORT) });
