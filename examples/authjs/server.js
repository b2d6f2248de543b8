import { ExpressAuth, getSession } from '@auth/express';
import { adminPage, notes, PORT, signInPage } from 'example-shared/site';
import express from 'express';
import { authConfig, databaseCookie } from './auth.js';
import { gate } from './support.js';

const app = express().use(express.urlencoded());
app.use(gate); // glue
app.use('/auth', ExpressAuth(authConfig));

if (authConfig.adapter) {
  app.get('/sign-in', (_req, res) => res.send(signInPage));
  app.post('/sign-in', async (req, res) =>
    res.set('set-cookie', await databaseCookie(req.body.password)).redirect(303, '/admin'),
  );
} else app.get('/sign-in', (_req, res) => res.redirect('/auth/signin?callbackUrl=/admin'));

app.all('/admin', async (req, res) => {
  const user = (await getSession(req, authConfig))?.user;
  if (user?.role !== 'admin') return res.redirect('/sign-in');
  if (req.method === 'POST') notes.push(req.body.note);
  res.send(adminPage(user));
});

app.listen(PORT, '127.0.0.1');
