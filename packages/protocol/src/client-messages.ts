// What passes between a site and the vendor without the SaaS.
import * as z from 'zod';
import { hex } from './values.ts';

/** What the support user's browser posts to the site. */
export const loginForm = z.object({
  action: z.literal('trustedlogin'),
  endpoint: hex(32),
  identifier: z.string().min(1).max(1024),
});
export type LoginForm = z.infer<typeof loginForm>;

export interface ClientWebhook {
  url: string;
  ns: string;
  action: 'created' | 'extended' | 'revoked' | 'logged_in';
  ref?: string | null;
  access_key?: string;
  debug_data?: string;
  ticket?: { message: string };
}

export type PopupMessage =
  | { type: 'granting' | 'revoking' | 'revoked' }
  | { type: 'granted'; key: string; expiration: number | null }
  | { type: 'grant_error'; code: string; message: string };
