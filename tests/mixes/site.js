// A site with users of its own, written against release 1.0.0. BUILD names the folder whose agent it runs.
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';

const { BUILD, CONFIG, PORT, TENANT } = process.env;
const load = (entry) => import(pathToFileURL(`${BUILD}/dist/agent/${entry}.js`));
const [{ createAgent }, { trustedLogin }] = await Promise.all([load('index'), load('node')]);

const db = existsSync('host.json') ? JSON.parse(readFileSync('host.json')) : { users: {}, sessions: {} };
function change(table, key, value) {
  db[table][key] = value;
  writeFileSync('host.json', JSON.stringify(db));
  return key;
}
const sessionOf = ({ headers }) => /sid=([\w-]+)/.exec(headers.cookie)?.[1];
const userOf = (req) =>
  req.headers['x-admin'] ? { id: 1, name: 'Admin', canGrant: true } : db.users[db.sessions[sessionOf(req)]];

const agent = createAgent({
  ...JSON.parse(CONFIG),
  strict: true,
  users: {
    create: ({ grantId, name }) => change('users', grantId, { id: grantId, name, grantId }),
    delete: ({ grantId }) => change('users', grantId, undefined),
  },
});
const gate = trustedLogin(agent, {
  currentUser: userOf,
  // The one thing here that needs today's agent.
  ...(TENANT && { tenantOf: () => ({ id: 7, name: TENANT }) }),
  signIn({ userId }, _req, res) {
    res.setHeader('set-cookie', `sid=${change('sessions', randomUUID(), userId)}; Path=/; HttpOnly`);
  },
  signOut: (req) => change('sessions', sessionOf(req), undefined),
});

createServer((req, res) => {
  if (req.url === '/sweep') return agent.sweep().then(() => res.end());
  gate(req, res, () => res.writeHead(userOf(req) ? 200 : 401).end(req.supportUser?.name));
}).listen(Number(PORT), '127.0.0.1');
