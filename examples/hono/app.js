import { adminPage, notes, sessionCookie, signInPage, userOf } from 'example-shared/site';
import { Hono } from 'hono';
import { csrf } from 'hono/csrf';
import { secureHeaders } from 'hono/secure-headers';
import { streamSSE } from 'hono/streaming';
import { gate, guarded } from './support.js';

/** Each runtime has an `upgradeWebSocket` of its own. */
export function appWith(upgradeWebSocket) {
  const app = new Hono().use(secureHeaders(), csrf());
  app.use(gate); // glue
  const upgrade = guarded(upgradeWebSocket); // glue

  app.get('/sign-in', (c) => c.html(signInPage));
  app.post('/sign-in', async (c) => {
    c.header('set-cookie', sessionCookie((await c.req.parseBody()).password));
    return c.redirect('/admin', 303);
  });

  const whoIs = (c) => c.get('supportUser') ?? userOf(c.req.header('cookie')); // glue
  app.use('/admin/*', (c, next) => (whoIs(c) ? next() : c.redirect('/sign-in')));
  app.get('/admin', (c) => c.html(adminPage(whoIs(c))));
  app.post('/admin', async (c) => {
    notes.push((await c.req.parseBody()).note);
    return c.redirect('/admin', 303);
  });
  app.post('/admin/upload', async (c) => c.json(notes.push(await c.req.text())));
  app.get('/admin/events', (c) =>
    streamSSE(c, async (stream) => {
      while (!stream.aborted) {
        await stream.writeSSE({ data: String(notes.length) });
        await stream.sleep(1000);
      }
    }),
  );
  app.get(
    '/admin/socket',
    upgrade(() => ({ onMessage: ({ data }, socket) => socket.send(String(notes.push(data))) })),
  );
  return app;
}
