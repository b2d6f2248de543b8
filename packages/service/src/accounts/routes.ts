import type { FastifyInstance } from 'fastify';
import { accountRoutes } from './account-routes.tsx';
import { joinRoutes } from './join-routes.tsx';
import { passkeyRoutes } from './passkey-routes.tsx';
import { requestRoutes } from './request-routes.tsx';
import { signInRoutes } from './sign-in-routes.tsx';
import { twoStepRoutes } from './two-step-routes.tsx';

/** Signing in, joining and managing one's own account. */
export function registerAccounts(pages: FastifyInstance): void {
  signInRoutes(pages);
  twoStepRoutes(pages);
  passkeyRoutes(pages);
  joinRoutes(pages);
  requestRoutes(pages);
  accountRoutes(pages);
}
