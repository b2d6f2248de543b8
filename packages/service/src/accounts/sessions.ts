import { randomHex } from '@trustedlogin-node/crypto';
import type { Queries } from '@trustedlogin-node/database';
import { HOUR_MS } from '@trustedlogin-node/protocol';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Service } from '../service.ts';
import { bit, type ServiceTables } from '../storage/tables.ts';
import { readCookie, takeNote, writeCookie } from '../web/cookies.ts';
import { goTo } from '../web/pages.tsx';
import { type User, userOf } from './users.ts';

const SESSION_MS = 12 * HOUR_MS;

export interface Session {
  token: string;
  user: User;
  /** What stands between this session and being signed in. */
  owes?: 'code' | 'enrolment';
}

const hashOf = ({ masterKey }: Service, token: string) => masterKey.hash('session', token);

/** Reads the user afresh for each request, so that disabling or a new rule bites at once. */
export async function loadSession(request: FastifyRequest): Promise<void> {
  const { site } = request.server;
  const { db, clock } = site.service;
  const token = readCookie(request, 'session');
  if (!token) return;
  const row = await db.read
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.userId')
    .selectAll('users')
    .select('secondStepDone')
    .where('tokenHash', '=', hashOf(site.service, token))
    .where('expiresAt', '>', clock())
    .where('disabled', '=', 0)
    .executeTakeFirst();
  if (!row) return;

  const session: Session = { token, user: userOf(row) };
  if (session.user.hasTotp && !row.secondStepDone) session.owes = 'code';
  if (!session.user.hasTotp && (await site.totpRequired())) session.owes = 'enrolment';
  request.session = session;
  request.user = session.owes ? null : session.user;
}

export async function endSession(request: FastifyRequest): Promise<void> {
  const { service } = request.server.site;
  const { session } = request;
  if (!session) return;
  await service.db.write((tx) =>
    tx.deleteFrom('sessions').where('tokenHash', '=', hashOf(service, session.token)).execute(),
  );
}

export async function endSessionsOf(tx: Queries<ServiceTables>, userId: number): Promise<void> {
  await tx.deleteFrom('sessions').where('userId', '=', userId).execute();
}

/** Each step of signing in gets a new token, so that one planted or seen earlier is worth nothing. */
export async function startSession(reply: FastifyReply, user: User, secondStepDone = false): Promise<void> {
  const { service } = reply.server.site;
  const token = randomHex(32);
  await endSession(reply.request);
  const row = {
    tokenHash: hashOf(service, token),
    userId: user.id,
    secondStepDone: bit(secondStepDone),
    expiresAt: service.clock() + SESSION_MS,
  };
  await service.db.write((tx) => tx.insertInto('sessions').values(row).execute());
  writeCookie(reply, 'session', token);
  reply.request.session = { token, user };
}

/** Goes on to the page that led to signing in. If a step is still owed, that page's guard asks for it. */
export const resume = (reply: FastifyReply): FastifyReply => goTo(reply, takeNote(reply, 'next') ?? '/');
