// What the SaaS answers to a site.
import * as z from 'zod';
import { success } from './values.ts';

export const grantReply = success.extend({ webhookUrl: z.string().nullish() });

export const revokeReply = z.object({ success: z.boolean() });

export const receipt = z.string().max(4096);

export const sessionsReply = z.object({ revoked: z.boolean(), ended: z.array(z.string()) });

export type SessionsReply = z.infer<typeof sessionsReply>;

export const attemptId = z.string().regex(/^lpat_[0-9a-f-]{36}$/);

export const attemptReply = z.object({ id: attemptId });
