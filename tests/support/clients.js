// Clients that hold on to a connection or to their cookies.
import { request } from 'node:http';
import WebSocket from 'ws';
import { Visitor } from './visitor.js';

/** A long-lived connection. `status` is what it was answered with, and `open` whether it still stands. */
export function connect(kind, url, cookie, more) {
  const state = { open: false };
  return new Promise((resolve) => {
    const opened = (status, open) => resolve(Object.assign(state, { status, open }));
    const closed = () => opened(state.status, false);
    if (kind === 'socket' || kind === 'comms') {
      state.socket = new WebSocket(`${url.replace('http', 'ws')}/${kind}`, { headers: { cookie } });
      state.socket.on('open', () => opened(101, true)).on('close', closed);
      state.socket.on('error', ({ message }) => opened(Number(/\d{3}/.exec(message)), false));
      return;
    }
    const uploading = kind === 'upload';
    state.request = request(`${url}/${kind}`, {
      method: uploading ? 'POST' : 'GET',
      headers: { cookie, ...more },
    });
    state.request.on('error', closed).on('close', closed);
    state.request.on('response', (res) => {
      res.on('error', () => {}).resume();
      opened(res.statusCode, !uploading && res.statusCode === 200);
    });
    if (uploading) state.request.write('The first part', () => opened(undefined, true));
    else state.request.end();
  });
}

export async function cookiesOf(browser, url) {
  const pairs = (await browser.jar.getCookieString(url)).split('; ');
  const only = (ours) => pairs.filter((pair) => pair.startsWith('tl_support_') === ours).join('; ');
  return { both: pairs.join('; '), ours: only(true), hosts: only(false) };
}

/** One request from a client that keeps its cookies, whatever it is told. Gives the text of a 200, or else the status. */
export async function ask(url, cookie, init) {
  const { status, html } = await new Visitor({ cookie }).request(url, { ...init, follow: false });
  return status === 200 ? html : status;
}

/** A browser that holds these cookies, and goes on as it is told. */
export function browserWith(cookie, url) {
  const browser = new Visitor();
  for (const pair of cookie.split('; ').filter(Boolean)) browser.jar.setCookieSync(`${pair}; Path=/`, url);
  return browser;
}

export const statusOf = async (url, headers) =>
  (await new Visitor(headers).get(url, { follow: false })).status;
