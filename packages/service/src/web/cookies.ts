import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Service } from '../service.ts';

/** Cookies ignore ports, so each service has names of its own. */
const nameOf = (service: Service, name: string) => `tl_${service.name}_${name}`;

const optionsOf = ({ settings }: Service) =>
  ({
    path: settings.basePath || '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: settings.publicUrl.startsWith('https:'),
  }) as const;

export const readCookie = (request: FastifyRequest, name: string): string | undefined =>
  request.cookies?.[nameOf(request.server.site.service, name)] || undefined;

export function writeCookie(reply: FastifyReply, name: string, value: string, maxAgeSeconds?: number): void {
  const { service } = reply.server.site;
  reply.setCookie(nameOf(service, name), value, { ...optionsOf(service), maxAge: maxAgeSeconds });
}

const NOTE_SECONDS = 30 * 60;

/** Leaves a value with the browser for a later request, encrypted: it may be an access key, and it must not be forged. */
export function leaveNote(reply: FastifyReply, name: string, text: string): void {
  writeCookie(reply, name, reply.server.site.service.masterKey.encrypt(`note ${name}`, text), NOTE_SECONDS);
}

/** Reads a note once. */
export function takeNote(reply: FastifyReply, name: string): string | undefined {
  const note = readCookie(reply.request, name);
  if (!note) return undefined;
  writeCookie(reply, name, '', 0);
  return reply.server.site.service.masterKey.tryDecryptReturned(`note ${name}`, note);
}
