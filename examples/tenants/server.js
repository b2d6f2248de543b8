import { adminArea, PASSWORD, PORT, page, SIGN_IN_FORM } from 'example-shared/site';
import express from 'express';
import { organizationOf, organizations, startSession, userOf } from './organizations.js';
import { gate } from './support.js';

const options = [...organizations.values()].map(({ id, name }) => `<option value="${id}">${name}</option>`);
const choice = `<label>Organization <select name="organization">${options.join('')}</select></label>`;

const app = express().use(express.urlencoded(), gate); // glue
app.get('/sign-in', (_req, res) => res.send(page(SIGN_IN_FORM.replace('<label>', `${choice}<label>`))));
app.post('/sign-in', ({ body }, res) => {
  if (body.password === PASSWORD && organizations.has(body.organization))
    res.set('set-cookie', startSession(body.organization));
  res.redirect(303, '/admin');
});

const homeOf = (req) => req.supportUser?.tenant.id ?? userOf(req)?.organizationId; // glue
app.get('/admin', (req, res) => res.redirect(homeOf(req) ? `/orgs/${homeOf(req)}/admin` : '/sign-in'));
app.all('/orgs/:id/admin', (req, res) => {
  const organization = organizationOf(req);
  if (!organization || organization.id !== homeOf(req)) return res.redirect('/sign-in');
  if (req.method === 'POST') organization.notes.push(req.body.note);
  const area = adminArea(req.supportUser ?? userOf(req), organization.notes, `/orgs/${organization.id}`);
  res.send(page(`<p>${organization.name}</p>${area}`));
});

app.listen(PORT, '127.0.0.1');
