// A bare Fastify JSON route: the baseline. With AGENT set, the same route has the agent mounted in front of it.
import Fastify from 'fastify';

const app = Fastify();
if (process.env.AGENT) {
  const { createAgent } = await import('../dist/agent/index.js');
  const { trustedLogin } = await import('../dist/agent/fastify.js');
  app.register(
    trustedLogin(createAgent({ ...JSON.parse(process.env.AGENT), strict: true }), {
      currentUser: () => null,
    }),
  );
}
app.get('/', async () => ({ hello: 'world' }));
await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
