import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';
import { organizationOf, userOf } from './organizations.js';

const agent = createAgent({ ...config, credentials: { cookies: ['session'] } });
export const gate = trustedLogin(agent, {
  currentUser(req) {
    const user = userOf(req);
    return user && { ...user, canGrant: user.organizationId === organizationOf(req)?.id };
  },
  tenantOf(req) {
    const { id, name } = organizationOf(req) ?? {};
    return id && { id, name, adminPath: `/orgs/${id}/admin` };
  },
});
