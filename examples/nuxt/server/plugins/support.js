import { createAgent } from '@trustedlogin-node/agent';
import { authUtilsHooks, trustedLogin } from '@trustedlogin-node/agent/h3';
import { config } from 'example-shared/config';

const agent = createAgent(config);
const utils = { getUserSession, replaceUserSession, clearUserSession, useRuntimeConfig };
const hooks = authUtilsHooks(agent, utils, { canGrant: (user) => user.role === 'admin' });
export default trustedLogin(agent, hooks);
