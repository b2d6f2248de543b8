import type { Settings } from '../config/settings.ts';
import { redirect, scriptPage } from '../web/pages.tsx';

const code = `{
const { items, to } = JSON.parse(document.currentScript.dataset.value);
for (const [name, value] of items) localStorage.setItem(name, value);
location.replace(to);
}`;

/** Sends support to the admin area, with what `signIn` left for the browser to keep. That is in no URL. */
export function landing(settings: Settings, items: Map<string, string>): Response {
  const to = settings.sitePath + settings.adminPath;
  return items.size === 0
    ? redirect(to)
    : scriptPage(settings, { code, value: JSON.stringify({ items: [...items], to }) });
}
