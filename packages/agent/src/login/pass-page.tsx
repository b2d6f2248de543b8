import { Inline, pageHeaders, renderDocument } from '@trustedlogin-node/ui';
import type { Route } from '../web/exchange.ts';

const script = {
  code: `{
const pass = location.hash.slice(1);
history.replaceState(null, '', location.pathname);
if (/^[\\w-]+\\.[\\w-]+$/.test(pass)) {
  const form = Object.assign(document.createElement('form'), { method: 'post' });
  for (const [name, value] of Object.entries({ action: 'trustedlogin', pass, came_from: document.referrer }))
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
  document.body.appendChild(form).submit();
}
}`,
};

/**
 * Takes a pass out of the address and posts it from the site's own origin, so that the host's cookies come
 * along. It loads nothing else, reads no store and shows nothing.
 */
export const showPassPage: Route = async ({ context: { settings } }) =>
  new Response(
    renderDocument(
      { basePath: settings.basePath },
      <html lang={settings.locale}>
        <head>
          <meta charset="utf-8" />
          <meta name="color-scheme" content="light dark" />
          <meta name="robots" content="noindex" />
          <link rel="icon" href="data:," />
        </head>
        <body>
          <Inline {...script} />
        </body>
      </html>,
    ),
    // The landing page may redirect on to another host, such as a separate admin domain.
    { headers: pageHeaders({ script, postsElsewhere: true }) },
  );
