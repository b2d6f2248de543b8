// A Fastify host with tenants by path. It counts its agent's store reads, and `/rotate` gives a new session cookie.
import Fastify from 'fastify';
import { trustedLogin } from '../dist/agent/fastify.js';
import { createAgent, sqliteStore } from '../dist/agent/index.js';

const { AGENT, PORT } = process.env;
const inner = sqliteStore();
let reads = 0;
const counted =
  (method) =>
  (...args) => {
    reads++;
    return inner[method](...args);
  };
const agent = createAgent({
  ...JSON.parse(AGENT),
  credentials: { cookies: ['session'] },
  store: { ...inner, get: counted('get'), list: counted('list') },
  strict: true,
});

function tenantOf({ url }) {
  const id = /^\/orgs\/(\d+)\//.exec(url)?.[1];
  return id && { id, name: `Tenant ${id}`, adminPath: `/orgs/${id}/admin` };
}
const currentUser = ({ headers }) => (headers['x-admin'] ? { id: 1, name: 'Admin', canGrant: true } : null);

await Fastify()
  .register(trustedLogin(agent, { currentUser, tenantOf }))
  .get('/', async () => ({ reads }))
  .get('/orgs/:id/admin', async ({ supportUser }) => (supportUser ? 'Access ends' : 'Nobody'))
  .get('/orgs/:id/rotate', async ({ supportUser }, reply) => {
    reply.header('set-cookie', `session=${crypto.randomUUID()}; HttpOnly; Path=/`);
    return supportUser ? 'Access ends' : 'Nobody';
  })
  .listen({ host: '127.0.0.1', port: Number(PORT) });
