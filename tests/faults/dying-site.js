// A site on the built agent that kills itself at the step that a `die-at` header names: just before or after a store write or a hook.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createAgent, postgresStore, sqliteStore } from '../../dist/agent/index.js';
import { trustedLogin } from '../../dist/agent/node.js';

const { CONFIG, DATABASE_URL, PORT, TENANTS, AHEAD_MS = 0 } = process.env;
let stepsLeft = Number.POSITIVE_INFINITY;

const step = () => {
  if (--stepsLeft === 0) process.kill(process.pid, 'SIGKILL');
};
const stepped =
  (work) =>
  async (...args) => {
    step();
    const result = await work(...args);
    step();
    return result;
  };

const store = DATABASE_URL
  ? postgresStore(new (await import('pg')).Pool({ connectionString: DATABASE_URL }))
  : sqliteStore();
const fileOf = ({ grantId, tenant }) => `users/${tenant?.id}-${encodeURIComponent(grantId)}`;
mkdirSync('users', { recursive: true });

const agent = createAgent({
  ...JSON.parse(CONFIG),
  strict: true,
  clock: () => Date.now() + Number(AHEAD_MS),
  store: { ...store, swap: stepped(store.swap), append: stepped(store.append) },
  licenseKey: (tenant) => `LICENSE-${tenant?.id}`,
  users: {
    create: stepped((grant) => writeFileSync(fileOf(grant), '') ?? 7),
    delete: stepped((grant) => rmSync(fileOf(grant), { force: true })),
  },
});
await agent.sweep();

function tenantOf({ headers }) {
  const id = /org=(\w+)/.exec(headers.cookie)?.[1];
  return id && { id, name: id };
}

const gate = trustedLogin(agent, {
  ...(TENANTS && { tenantOf }),
  currentUser: ({ headers }) =>
    headers.cookie?.includes('user=') ? { id: 1, name: 'Admin', canGrant: true } : null,
});
createServer((req, res) => {
  if (req.headers['die-at']) stepsLeft = Number(req.headers['die-at']);
  gate(req, res, () => res.writeHead(req.supportUser ? 200 : 401).end());
}).listen(Number(PORT), '127.0.0.1');
