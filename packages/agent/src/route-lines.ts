// The agent's routes, below its path. They are named apart from their code, which is loaded only when it is needed.

/** A tenant has these below `/t/<key>`, so that a login says whose it is. */
export const LOGIN_LINES = ['GET /login', 'POST /login', 'GET /waiting', 'GET /waiting/state'] as const;

export const LINES = [
  'GET ',
  'GET /',
  'POST /open',
  'POST /grant',
  'POST /extend',
  'POST /revoke',
  'POST /forget',
  'POST /approve',
  'POST /deny',
  'POST /withdraw',
  'POST /end-session',
  'GET /state',
  'GET /check',
  'GET /activity',
  'GET /activity.csv',
  'GET /api/access',
  'GET /api/trail',
  'POST /api/grant',
  'POST /api/extend',
  'POST /api/revoke',
  'POST /api/approve',
  'POST /api/deny',
  'POST /api/withdraw',
  'POST /api/end-session',
  'POST /sign-out',
  'POST /end',
  'GET /status',
  'GET /banner.js',
  'GET /refused',
  ...LOGIN_LINES,
] as const;

export type Line = (typeof LINES)[number];
