import { parse } from 'node-html-parser';
import { CookieJar } from 'tough-cookie';
import { send } from './send.js';

function fieldsOf(form) {
  const fields = {};
  for (const input of form.querySelectorAll('input, select, textarea')) {
    const name = input.getAttribute('name');
    if (!name || (input.getAttribute('type') === 'checkbox' && !input.hasAttribute('checked'))) continue;
    const chosen = input.querySelector('option[selected]') ?? input.querySelector('option') ?? input;
    fields[name] = chosen.getAttribute('value') ?? (input.tagName === 'TEXTAREA' ? input.text : '');
  }
  return fields;
}

/** A browser without scripts or same-site rules: cookies, redirects and forms. */
export class Visitor {
  jar = new CookieJar();
  /** Every URL requested and every page received. */
  trail = [];

  constructor(headers = {}) {
    this.headers = headers;
  }

  async request(url, { headers, follow = true, ...init } = {}) {
    const cookie = await this.jar.getCookieString(url);
    const response = await send(url, {
      ...init,
      headers: { ...(cookie && { cookie }), ...this.headers, ...headers },
    });
    for (const header of response.headers.getSetCookie())
      await this.jar.setCookie(header, url, { ignoreError: true });
    const page = this.#pageOf(url, response);
    this.trail.push(page);
    const location = response.headers.get('location');
    if (!location || !follow) return page;
    if (this.trail.length > 20 && this.trail.slice(-20).every(({ status }) => status === 307))
      throw new Error(`Too many redirects at ${url}`);
    return this.request(new URL(location, url).href, response.status === 307 ? { headers, ...init } : {});
  }

  get(url, init) {
    return this.request(url, init);
  }

  post(url, fields = {}, init = {}) {
    const sent = Object.entries(fields).filter(([, value]) => value !== undefined);
    return this.request(url, { method: 'POST', body: new URLSearchParams(sent), ...init });
  }

  #pageOf(url, { status, headers, text: html }) {
    // Most answers are asked only for their status.
    let parsed;
    let plain;
    const root = () => (parsed ??= parse(html, { blockTextElements: { script: true, style: true } }));
    const form = (button) => {
      const found = root()
        .querySelectorAll('form')
        .find((each) => each.querySelectorAll('button').some(({ text }) => text.trim().startsWith(button)));
      if (!found)
        throw new Error(
          `No "${button}" button on ${url} (${status}): ${root().structuredText.slice(0, 400)}`,
        );
      return { url: new URL(found.getAttribute('action'), url).href, fields: fieldsOf(found) };
    };
    return {
      url,
      status,
      headers,
      html,
      get root() {
        return root();
      },
      form,
      get text() {
        plain ??= root().structuredText.replace(/\s+/g, ' ');
        return plain;
      },
      value: (id) => root().querySelector(`[id^="${id}"]:not([id$="-label"])`)?.text,
      link: (label) =>
        root()
          .querySelectorAll('a')
          .find(({ text }) => text === label)
          ?.getAttribute('href'),
      rows: () =>
        root()
          .querySelectorAll('tbody tr')
          .map((row) => row.querySelectorAll('td').map(({ text }) => text)),
      submit: (button, fields, init) =>
        this.post(form(button).url, { ...form(button).fields, ...fields }, init),
    };
  }
}
