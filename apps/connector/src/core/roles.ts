import { currentUser, forbidden, guarded, type User } from '@trustedlogin-node/service';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';

/** WordPress's name, so that imported team settings mean the same here. Every other role is just a word. */
export const ADMIN = 'administrator';

export const DEFAULT_ROLES = [ADMIN, 'support'];

export const normalRoles = (roles: string[]): string[] => [
  ...new Set(roles.map((role) => role.trim().toLowerCase()).filter(Boolean)),
];

/** Roles as a person types them, separated by commas. */
export const roleList = z
  .string()
  .max(1000, 'must be at most 1000 characters')
  .transform((text) => normalRoles(text.split(/[,;]/).map((role) => role.replace(/^\s*admin\s*$/i, ADMIN))));

export const isAdmin = ({ roles }: User): boolean => roles.includes(ADMIN);

export const forAdmins = (signedIn: FastifyInstance, routes: (admin: FastifyInstance) => void): void =>
  guarded(
    signedIn,
    async (request) => {
      if (!isAdmin(currentUser(request))) throw forbidden('Only an admin of this Connector can do that.');
    },
    routes,
  );
