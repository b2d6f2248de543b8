// Two customers of one hosted product. Each has an owner, whose session is for that organization alone.
import { randomUUID } from 'node:crypto';

export const organizations = new Map(
  [
    { id: 'bakery', name: 'Blue Bakery', notes: ['First note'] },
    { id: 'garage', name: 'Green Garage', notes: ['A note of the garage'] },
  ].map((each) => [each.id, each]),
);

const sessions = new Map();

export function startSession(organizationId) {
  const token = randomUUID();
  sessions.set(token, { id: `owner-of-${organizationId}`, name: 'Owner', organizationId });
  return `session=${token}; Path=/; HttpOnly; SameSite=Lax`;
}

export const userOf = ({ headers }) => sessions.get(/(?:^|; )session=([\w-]+)/.exec(headers.cookie)?.[1]);

/** The routes and the agent both go by this, so they cannot disagree. */
export const organizationOf = ({ url }) => organizations.get(/^\/orgs\/(\w+)\//.exec(url)?.[1]);
