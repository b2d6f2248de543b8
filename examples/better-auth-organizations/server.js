import { randomBytes } from 'node:crypto';
import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { fromNodeHeaders, toNodeHandler } from 'better-auth/node';
import { admin, organization } from 'better-auth/plugins';
import { config } from 'example-shared/config';
import { adminArea, PASSWORD, PORT, page, signInPage } from 'example-shared/site';
import express from 'express';
import { gateFor, supportPlugin } from './support.js';

const plugins = [admin(), organization(), supportPlugin]; // glue
const tables = ['user', 'session', 'account', 'verification', 'organization', 'member', 'invitation'];
const auth = betterAuth({
  baseURL: config.siteUrl,
  secret: randomBytes(32).toString('hex'),
  database: memoryAdapter(Object.fromEntries(tables.map((name) => [name, []]))),
  emailAndPassword: { enabled: true },
  plugins,
});

// The one user owns the bakery, and is a plain member of the garage.
const email = 'owner@example.com';
const { user: owner } = await auth.api.createUser({ body: { email, password: PASSWORD, name: 'Owner' } });
const { user: other } = await auth.api.createUser({
  body: { email: 'garage@example.com', name: 'Mechanic' },
});
const create = (name, slug, { id }) => auth.api.createOrganization({ body: { name, slug, userId: id } });
const [bakery, garage] = [
  await create('Blue Bakery', 'bakery', owner),
  await create('Green Garage', 'garage', other),
];
await auth.api.addMember({ body: { organizationId: garage.id, userId: owner.id, role: 'member' } });
const notes = { [bakery.id]: ['First note'], [garage.id]: ['A note of the garage'] };

const app = express();
app.all('/api/auth/*path', toNodeHandler(auth));
app.use(express.urlencoded());
app.use(gateFor(auth)); // glue

app.get('/sign-in', (_req, res) => res.send(signInPage));
app.post('/sign-in', async (req, res) => {
  const answer = await auth.api.signInEmail({
    body: { email, password: req.body.password },
    asResponse: true,
  });
  const cookies = answer.headers.getSetCookie();
  const headers = new Headers({ cookie: cookies.map((each) => each.split(';')[0]).join('; ') });
  if (answer.ok) await auth.api.setActiveOrganization({ headers, body: { organizationId: bakery.id } });
  res.set('set-cookie', cookies).redirect(303, '/admin');
});
app.all('/admin', async (req, res) => {
  const member = await auth.api.getActiveMember({ headers: fromNodeHeaders(req.headers) }).catch(() => null);
  if (!member) return res.redirect('/sign-in');
  if (req.method === 'POST') notes[member.organizationId].push(req.body.note);
  res.send(page(adminArea(member.user, notes[member.organizationId])));
});

app.listen(PORT, '127.0.0.1');
