const { createAgent } = require('@trustedlogin-node/agent');
const { guardUpgrades, trustedLogin } = require('@trustedlogin-node/agent/express');
const Tokens = require('@node-red/editor-api/lib/auth/tokens');
const { config } = require('example-shared/config');

const agent = createAgent({ ...config, adminPath: '/', credentials: { headers: ['authorization'] } });
async function currentUser({ headers }) {
  const token = await Tokens.get(headers.authorization?.split(' ')[1]);
  return token && { id: token.user, name: token.user, canGrant: token.scope === '*' };
}
const gate = trustedLogin(agent, { currentUser, isRead: ({ url }) => url === '/comms' || undefined });

// Node-RED takes a user from a header. Nothing that a visitor sends can hold an AbortSignal.
const vouch = (req) => Object.assign(req.headers, { 'x-support': req.supportUser });
const userOf = ({ name, readOnly }) => ({ username: name, permissions: readOnly ? 'read' : '*' });
const tokens = async (user) => user?.signal instanceof AbortSignal && userOf(user);

function middleware(req, res, next) {
  if (!req.socket.server.listeners('upgrade').includes(vouch))
    guardUpgrades(agent, req.socket.server.prependListener('upgrade', vouch));
  gate(req, res, () => vouch(req) && next());
}
module.exports = { middleware, auth: { tokens, tokenHeader: 'x-support' } };
