import type { Route } from '../web/exchange.ts';
import { scriptPage } from '../web/pages.tsx';

const script = {
  code: `{
const pass = location.hash.slice(1);
history.replaceState(null, '', location.pathname);
if (/^[\\w-]+\\.[\\w-]+$/.test(pass)) {
  const form = Object.assign(document.createElement('form'), { method: 'post' });
  for (const [name, value] of Object.entries({ action: 'trustedlogin', pass, came_from: document.referrer }))
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
  document.body.appendChild(form).submit();
  form.append(document.currentScript.dataset.value);
}
}`,
};

/**
 * Takes a pass out of the address and posts it from the site's own origin, so that the host's cookies come
 * along. It loads nothing else and reads no store.
 */
export const showPassPage: Route = async ({ context }) =>
  scriptPage(context.settings, { ...script, value: context.settings.t('loggingIn') });
