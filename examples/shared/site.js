// What each example stands in for: a site with one admin, a password and a list of notes.
import { randomUUID } from 'node:crypto';

export const PASSWORD = 'example-password';
export const OWNER = { id: 1, name: 'Owner', canGrant: true };
export const PORT = Number(process.env.PORT ?? 3000);

// On the process, because some frameworks load a module more than once.
globalThis.exampleSite ??= { notes: ['First note'], sessions: new Set() };
export const { notes, sessions } = globalThis.exampleSite;

/** Gives a session's token, if the password is right. */
export function signIn(password) {
  if (password !== PASSWORD) return undefined;
  const token = randomUUID();
  sessions.add(token);
  return token;
}

export const userOfToken = (token) => (sessions.has(token) ? OWNER : null);
export const userOf = (cookie) => userOfToken(/(?:^|; )session=([\w-]+)/.exec(cookie)?.[1]);
export const sessionCookie = (password) =>
  `session=${signIn(password) ?? ''}; Path=/; HttpOnly; SameSite=Lax`;

/** The users table of the examples that keep support in theirs. */
export const accounts = {
  rows: new Map([[OWNER.id, OWNER]]),
  create({ name, grantId }) {
    accounts.rows.set(grantId, { id: grantId, name, grantId, canGrant: false });
    return grantId;
  },
  delete: ({ grantId }) => accounts.rows.delete(grantId),
};

const escaped = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const page = (body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><main>${body}</main></html>`;

export const SIGN_IN_FORM = `<form method="post" action="/sign-in"><input type="hidden" name="username" value="owner">
<label>Password <input name="password" type="password"></label><button>Sign in</button></form>`;

export const signInPage = page(SIGN_IN_FORM);

export const adminArea = ({ name }, shown = notes, base = '') => `<h1>Signed in as ${escaped(name)}</h1>
<ul>${shown.map((note) => `<li>${escaped(note)}</li>`).join('')}</ul>
<form method="post" action="${base}/admin"><label>Note <input name="note"></label><button>Add</button></form>
<p role="alert"></p><a href="${base}/trustedlogin/acme-widgets">Support access</a>
<script defer src="/trustedlogin/acme-widgets/banner.js"></script>`;

export const adminPage = (user) => page(adminArea(user));

/** An admin page whose notes go through an API. `client` is a module that defines `list()` and `add(note)`. */
export const apiPage = (user, client) =>
  page(`${adminArea(user, [])}<script type="module">${client}
const show = async () => document.querySelector('ul').replaceChildren(
  ...(await list()).map((textContent) => Object.assign(document.createElement('li'), { textContent })));
document.forms[0].onsubmit = (event) => {
  event.preventDefault();
  add(event.target.note.value).then(show, ({ message }) => { document.querySelector('[role=alert]').textContent = message; });
};
await show();</script>`);

/** The sign-in and the admin page of the examples on Express that show an API. */
export function addPages(app, readForm, client) {
  app.get('/sign-in', (_req, res) => res.send(signInPage));
  app.post('/sign-in', readForm, (req, res) =>
    res.set('set-cookie', sessionCookie(req.body.password)).redirect(303, '/admin'),
  );
  app.get('/admin', (req, res) => {
    const user = req.supportUser ?? userOf(req.headers.cookie);
    return user ? res.send(apiPage(user, client)) : res.redirect('/sign-in');
  });
}
