import { randomHex } from '@trustedlogin-node/crypto';
import { HOUR_MS } from '@trustedlogin-node/protocol';
import type { Selectable } from 'kysely';
import type { Service } from '../service.ts';
import type { ServiceTables } from '../storage/tables.ts';
import { bit } from '../storage/tables.ts';
import { actAs } from './rights.ts';
import type { User } from './users.ts';
import { userOf } from './users.ts';

const SESSION_MS = 12 * HOUR_MS;

type Row = Selectable<ServiceTables['sessions']>;

/** How a session has proved itself so far. */
export interface Proof {
  method: Row['method'];
  secondStep?: 'code' | 'passkey';
  /** Carried over when a session is renewed: only signing in from the start gives more time. */
  expiresAt?: number;
}

export interface Session extends Proof {
  token: string;
  user: User;
  /** What stands between this session and being signed in. */
  owes?: 'code' | 'passkey' | 'enrolment' | 'passkey-enrolment';
}

export const sessionIdOf = ({ masterKey }: Service, token: string): string =>
  masterKey.hash('session', token);

/** Reads the user afresh, so that a change to their account applies at once. */
export async function findSession(service: Service, token: string): Promise<Session | undefined> {
  const sessionId = sessionIdOf(service, token);
  const row = await service.db.read
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.userId')
    .selectAll('users')
    .select(['method', 'secondStepDone', 'byPasskey', 'expiresAt'])
    .where('tokenHash', '=', sessionId)
    .where('expiresAt', '>', service.clock())
    .where('disabled', '=', 0)
    .executeTakeFirst();
  const secondStep = row?.byPasskey ? 'passkey' : row?.secondStepDone ? 'code' : undefined;
  return (
    row && {
      token,
      user: { ...userOf(row), sessionId },
      method: row.method,
      secondStep,
      expiresAt: row.expiresAt,
    }
  );
}

/** Refuses if the user has lost anything since they proved who they are. */
export async function openSession(
  service: Service,
  user: User,
  { method, secondStep, expiresAt = service.clock() + SESSION_MS }: Proof,
  { replaces, ...device }: Pick<Row, 'address' | 'userAgent'> & { replaces?: string },
): Promise<Session> {
  const token = randomHex(32);
  const row = {
    tokenHash: sessionIdOf(service, token),
    userId: user.id,
    method,
    secondStepDone: bit(secondStep !== undefined),
    byPasskey: bit(secondStep === 'passkey'),
    ...device,
    expiresAt,
  };
  await actAs(service, { user }, async (tx) => {
    if (replaces)
      await tx.deleteFrom('sessions').where('tokenHash', '=', sessionIdOf(service, replaces)).execute();
    await tx.insertInto('sessions').values(row).execute();
  });
  return { token, user, method, secondStep, expiresAt };
}

export async function listSessions(
  { db, clock }: Service,
  user: User,
): Promise<(Row & { startedAt: number })[]> {
  const rows = await db.read
    .selectFrom('sessions')
    .selectAll()
    .where('userId', '=', user.id)
    .where('expiresAt', '>', clock())
    .orderBy('expiresAt', 'desc')
    .execute();
  return rows.map((row) => ({ ...row, startedAt: row.expiresAt - SESSION_MS }));
}

export async function closeSession({ db }: Service, user: User, id: string): Promise<void> {
  await db.write((tx) =>
    tx.deleteFrom('sessions').where('userId', '=', user.id).where('tokenHash', '=', id).execute(),
  );
}
