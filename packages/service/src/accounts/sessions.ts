import { randomHex } from '@trustedlogin-node/crypto';
import { HOUR_MS } from '@trustedlogin-node/protocol';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Service } from '../service.ts';
import { bit } from '../storage/tables.ts';
import type { Session } from '../users/sessions.ts';
import { type User, userOf } from '../users/users.ts';
import { readCookie, takeNote, writeCookie } from '../web/cookies.ts';
import { goTo } from '../web/pages.tsx';

const SESSION_MS = 12 * HOUR_MS;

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
