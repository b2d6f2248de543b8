import { createAgent } from '@trustedlogin-node/agent';
import { trustedLogin } from '@trustedlogin-node/agent/better-auth';
import { trustedLogin as bridge } from '@trustedlogin-node/agent/express';
import { config } from 'example-shared/config';

const agent = createAgent(config);
export const supportPlugin = trustedLogin(agent, { organizations: true });
export const gateFor = (auth) => bridge(agent, supportPlugin.hooksFor(auth));
