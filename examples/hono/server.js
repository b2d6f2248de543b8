import { serve } from '@hono/node-server';
import { adminPage, notes, PORT, sessionCookie, signInPage, userOf } from 'example-shared/site';
import { Hono } from 'hono';
import { csrf } from 'hono/csrf';
import { secureHeaders } from 'hono/secure-headers';
import { gate } from './support.js';

const app = new Hono().use(secureHeaders(), csrf());
app.use(gate); // glue

app.get('/sign-in', (c) => c.html(signInPage));
app.post('/sign-in', async (c) => {
  c.header('set-cookie', sessionCookie((await c.req.parseBody()).password));
  return c.redirect('/admin', 303);
});

const whoIs = (c) => c.get('supportUser') ?? userOf(c.req.header('cookie')); // glue
app.use('/admin', (c, next) => (whoIs(c) ? next() : c.redirect('/sign-in')));
app.get('/admin', (c) => c.html(adminPage(whoIs(c))));
app.post('/admin', async (c) => {
  notes.push((await c.req.parseBody()).note);
  return c.redirect('/admin', 303);
});

serve({ fetch: app.fetch, port: PORT, hostname: '127.0.0.1' });
