import type { Request, RequestHandler, Response } from 'express';
import type { Agent } from '../agent.ts';
import type { HostHooks, SupportUser } from '../host.ts';
import { trustedLogin as nodeHandler } from './node.ts';

export { guardUpgrades, type UpgradeHooks, type UpgradeVerdict, upgradeGate } from '../wiring/upgrades.ts';

// Again, because each entry point's types stand alone.
declare module 'http' {
  interface IncomingMessage {
    supportUser?: SupportUser | null;
  }
}

/** Middleware for Express. Mount it after your session middleware and before your routes. */
export const trustedLogin = (agent: Agent, hooks: HostHooks<[req: Request, res: Response]>): RequestHandler =>
  nodeHandler(agent, hooks);
