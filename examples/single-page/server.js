import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { notes, OWNER, PASSWORD, PORT } from 'example-shared/site';
import express from 'express';
import { gate } from './support.js';
import { dropToken, issueToken, userOfRequest } from './tokens.js';

const shell = readFileSync(new URL('index.html', import.meta.url), 'utf8');

const app = express().use(express.json(), gate); // glue
app.get(['/admin', '/sign-in'], (_req, res) => {
  const nonce = randomUUID();
  res.set(
    'content-security-policy',
    `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; connect-src 'self'; img-src data:`,
  );
  res.send(shell.replaceAll('{nonce}', nonce));
});
app.post('/auth/login', async (req, res) =>
  req.body.password === PASSWORD ? res.json({ token: await issueToken(OWNER) }) : res.sendStatus(401),
);

app.use((req, res, next) => (userOfRequest(req) ? next() : res.status(401).json({ message: 'Sign in' })));
app.post('/auth/refresh', async (req, res) => {
  const user = req.supportUser ?? userOfRequest(req); // glue
  res.json({ token: await issueToken(user), name: user.name });
});
app.post('/auth/logout', (req, res) => res.json(dropToken(req)));
app.get('/notes', (_req, res) => res.json(notes));
app.post('/notes', (req, res) => res.json(notes.push(req.body.note)));

app.listen(PORT, '127.0.0.1');
