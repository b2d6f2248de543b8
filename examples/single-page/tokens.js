import { randomUUID } from 'node:crypto';

const holders = new Map();

const tokenOf = ({ headers }) => headers.authorization?.replace('Bearer ', '');

export const userOfRequest = (req) => holders.get(tokenOf(req));
export const dropToken = (req) => holders.delete(tokenOf(req));

export async function issueToken(user) {
  const token = randomUUID();
  await user.remember?.(token); // glue
  holders.set(token, { id: user.id ?? user.email, name: user.name, canGrant: user.canGrant ?? false });
  return token;
}
