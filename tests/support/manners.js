// Ways in which real hosts keep their sessions. Each gives middleware that runs before the agent, and three verbs.
import { promisify } from 'node:util';
import session from 'express-session';
import { hex } from './wire.js';

/** Cookies that every visitor is given alike. */
export const PUBLIC = {
  route: 'web-7f9c5d8b6-x2k4q',
  workspace: '0b8f6f0e-3c1d-4a57-9d52-6c1f2a7e9b34',
  basket: 'eyJmbGFzaCI6e319',
  theme: 'dark',
};

const HIDDEN = { httpOnly: true };

const cookiesIn = ({ headers }) =>
  Object.fromEntries((headers.cookie ?? '').split('; ').map((pair) => pair.split('=')));

/** Sessions in a store, with express-session. */
function plain() {
  const store = new session.MemoryStore();
  const call = (req, method) => promisify(req.session[method]).call(req.session);
  return {
    cookies: ['connect.sid'],
    middleware: [session({ secret: 'test', store, resave: false, saveUninitialized: false })],
    idOf: (req) => req.session?.userId,
    async start(req, _res, userId, renew = true) {
      if (renew) await call(req, 'regenerate');
      req.session.userId = userId;
      await call(req, 'save');
    },
    end: (req) => call(req, 'destroy'),
  };
}

/** The same, behind a load balancer's cookie, with a public id and an empty basket that counts as a session. */
function shared() {
  const inner = plain();
  const everyAnswer = (req, res, next) => {
    res.cookie('route', PUBLIC.route, HIDDEN);
    if (!cookiesIn(req).basket) res.cookie('basket', PUBLIC.basket, HIDDEN);
    next();
  };
  return {
    ...inner,
    cookies: ['connect.sid', 'basket'],
    middleware: [...inner.middleware, everyAnswer],
    async start(req, res, ...rest) {
      await inner.start(req, res, ...rest);
      res.cookie('workspace', PUBLIC.workspace, HIDDEN);
    },
  };
}

/** As with a signed or sealed cookie, a value works for ever, and signing out only asks the browser to drop it. */
function sealed(cookies, { read, write, renew = () => {} }) {
  const ids = new Map();
  const seal = (userId) => {
    const value = hex(24);
    ids.set(value, userId);
    return value;
  };
  const open = (value) => ids.get(value);
  return {
    cookies,
    middleware: [
      (req, res, next) => {
        req.userId = read(cookiesIn(req), open);
        if (req.userId) renew(cookiesIn(req), res, () => seal(req.userId));
        next();
      },
    ],
    idOf: (req) => req.userId,
    start: (_req, res, userId) => write(res, () => seal(userId)),
    end(req, res) {
      for (const name of Object.keys(cookiesIn(req)))
        if (cookies.includes(name.split('.')[0])) res.clearCookie(name);
    },
  };
}

/** A new value in every answer. */
function rotating() {
  const write = (res, seal) => void res.cookie('sealed', seal(), HIDDEN);
  return sealed(['sealed'], {
    read: (cookies, open) => open(cookies.sealed),
    write,
    renew: (_cookies, res, seal) => write(res, seal),
  });
}

/** Set in two pieces, and read from any cookies whose names begin alike, as Auth.js does. */
const chunked = () =>
  sealed(['jwt'], {
    read: (cookies, open) =>
      open(
        Object.keys(cookies)
          .filter((name) => name.startsWith('jwt'))
          .sort()
          .map((name) => cookies[name])
          .join(''),
      ),
    write(res, seal) {
      const value = seal();
      res.cookie('jwt.0', value.slice(0, 30), HIDDEN).cookie('jwt.1', value.slice(30), HIDDEN);
    },
  });

/** Whoever brings the second cookie alone is given a new first one. */
const refreshing = () =>
  sealed(['at', 'rt'], {
    read: ({ at, rt }, open) => open(at) ?? open(rt),
    write: (res, seal) => void res.cookie('at', seal(), HIDDEN).cookie('rt', seal(), HIDDEN),
    renew: ({ at }, res, seal) => at ?? res.cookie('at', seal(), HIDDEN),
  });

export const MANNERS = { plain, shared, rotating, chunked, refreshing };
