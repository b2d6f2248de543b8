// Auth.js as the site had it before the agent: with tokens, or with a database if SESSIONS=database.
import { randomBytes, randomUUID } from 'node:crypto';
import Credentials from '@auth/express/providers/credentials';
import { UnstorageAdapter } from '@auth/unstorage-adapter';
import { PASSWORD } from 'example-shared/site';
import { createStorage } from 'unstorage';

const OWNER = { name: 'Owner', email: 'owner@example.com', role: 'admin' };

const withTokens = {
  providers: [
    Credentials({
      credentials: { password: { label: 'Password', type: 'password' } },
      authorize: ({ password }) => (password === PASSWORD ? { id: '1', ...OWNER } : null),
    }),
  ],
  callbacks: {
    jwt: ({ token, user }) => (user ? { ...token, role: user.role } : token),
    session: ({ session, token }) => ({ ...session, user: { ...session.user, role: token.role } }),
  },
};

const withDatabase = {
  providers: [],
  adapter: UnstorageAdapter(createStorage()),
  callbacks: { session: ({ session, user }) => ({ user, expires: session.expires }) },
};

export const authConfig = {
  ...(process.env.SESSIONS === 'database' ? withDatabase : withTokens),
  secret: randomBytes(32).toString('hex'),
  trustHost: true,
};

const owner = await authConfig.adapter?.createUser(OWNER);

/** Auth.js keeps no password's session in a database. This stands in for a provider that would. */
export async function databaseCookie(password) {
  const session = {
    sessionToken: randomUUID(),
    userId: owner.id,
    expires: new Date(Date.now() + 86_400_000),
  };
  if (password === PASSWORD) await authConfig.adapter.createSession(session);
  return `authjs.session-token=${session.sessionToken}; Path=/; HttpOnly; SameSite=Lax`;
}
