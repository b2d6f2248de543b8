import { randomUUID } from 'node:crypto';
import { accounts, adminPage, notes, OWNER, PASSWORD, PORT, signInPage } from 'example-shared/site';
import express from 'express';
import session from 'express-session';
import passport from 'passport';
import { Strategy } from 'passport-local';
import { gate } from './support.js';

passport.use(new Strategy((_name, password, done) => done(null, password === PASSWORD && OWNER)));
passport.serializeUser(({ id }, done) => done(null, id));
passport.deserializeUser((id, done) => done(null, accounts.rows.get(id) ?? false));

const app = express().use(express.urlencoded());
app.use(
  session({ secret: randomUUID(), resave: false, saveUninitialized: false, cookie: { sameSite: 'lax' } }),
);
app.use(passport.session());
app.use(gate); // glue

app.get('/sign-in', (_req, res) => res.send(signInPage));
app.post(
  '/sign-in',
  passport.authenticate('local', { successRedirect: '/admin', failureRedirect: '/sign-in' }),
);
app.all('/admin', (req, res) => {
  if (!req.user) return res.redirect('/sign-in');
  if (req.method === 'POST') notes.push(req.body.note);
  res.send(adminPage(req.user));
});

app.listen(PORT, '127.0.0.1');
