const { PASSWORD, PORT } = require('example-shared/site');
const support = require('./support.cjs');

const OWNER = { username: 'owner', permissions: '*' };

module.exports = {
  uiHost: '127.0.0.1',
  uiPort: PORT,
  userDir: 'trustedlogin-data/node-red',
  flowFile: 'flows.json',
  credentialSecret: false,
  telemetry: { enabled: false },
  logging: { console: { level: 'error' } },
  externalModules: { palette: { allowInstall: false } },
  httpAdminMiddleware: support.middleware, // glue
  adminAuth: {
    type: 'credentials',
    users: async (name) => (name === OWNER.username ? OWNER : null),
    authenticate: async (name, password) => (name === OWNER.username && password === PASSWORD ? OWNER : null),
    ...support.auth, // glue
  },
  editorTheme: { tours: false, page: { scripts: [`${__dirname}/editor.js`] } }, // glue
};
