import { randomUUID } from 'node:crypto';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { accounts, adminPage, notes, OWNER, PASSWORD, PORT, signInPage } from 'example-shared/site';
import Koa from 'koa';
import { createSession } from 'koa-session';
import { gate } from './support.js';

const app = new Koa({ keys: [randomUUID()] });
app.use(createSession({ sameSite: 'lax' }, app)).use(bodyParser());
app.use(gate); // glue

const router = new Router();
router.get('/sign-in', (ctx) => {
  ctx.body = signInPage;
});
router.post('/sign-in', (ctx) => {
  if (ctx.request.body.password === PASSWORD) ctx.session.userId = OWNER.id;
  ctx.redirect('/admin');
});
router.all('/admin', (ctx) => {
  const user = accounts.rows.get(ctx.session.userId);
  if (!user) return ctx.redirect('/sign-in');
  if (ctx.method === 'POST') notes.push(ctx.request.body.note);
  ctx.body = adminPage(user);
});

app.use(router.routes()).listen(PORT, '127.0.0.1');
