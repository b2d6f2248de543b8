import { randomBytes } from 'node:crypto';
import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { fromNodeHeaders, toNodeHandler } from 'better-auth/node';
import { admin } from 'better-auth/plugins';
import { config } from 'example-shared/config';
import { adminPage, notes, PASSWORD, PORT, signInPage } from 'example-shared/site';
import express from 'express';
import { gateFor, supportPlugin } from './support.js';

const plugins = [admin(), supportPlugin]; // glue
const auth = betterAuth({
  baseURL: config.siteUrl,
  secret: randomBytes(32).toString('hex'),
  database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
  emailAndPassword: { enabled: true },
  plugins,
});
const email = 'owner@example.com';
await auth.api.createUser({ body: { email, password: PASSWORD, name: 'Owner', role: 'admin' } });

const app = express();
// Before the body parser, as better-auth asks. The plugin guards it wherever the bridge is.
app.all('/api/auth/*path', toNodeHandler(auth));
app.use(express.urlencoded());
app.use(gateFor(auth)); // glue

app.get('/sign-in', (_req, res) => res.send(signInPage));
app.post('/sign-in', async (req, res) => {
  const { headers } = await auth.api.signInEmail({
    body: { email, password: req.body.password },
    asResponse: true,
  });
  res.set('set-cookie', headers.getSetCookie()).redirect(303, '/admin');
});
app.all('/admin', async (req, res) => {
  const user = (await auth.api.getSession({ headers: fromNodeHeaders(req.headers) }))?.user;
  if (user?.role !== 'admin') return res.redirect('/sign-in');
  if (req.method === 'POST') notes.push(req.body.note);
  res.send(adminPage(user));
});

app.listen(PORT, '127.0.0.1');
