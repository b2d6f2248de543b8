import { createHmac } from 'node:crypto';
import { safeEqual } from '@trustedlogin-node/crypto';
import { cut, oneLine, TEXT_LENGTHS } from '@trustedlogin-node/protocol';
import { email, invalid } from '@trustedlogin-node/service';
import type { z } from 'zod';
/** A help desk's request, as it came. */
export interface DeskCall {
  body: Buffer;
  /** In the order sent. */
  query: URLSearchParams;
  headers: Record<string, string | string[] | undefined>;
  now: number;
}

/** Whom and what a sidebar is about. */
export interface Ticket {
  emails: string[];
  reference?: string;
}

/** What every desk shows, each in its own form. All of it is plain text. */
export interface Sidebar {
  entries: { site: string; facts: string; foundBy: string; link?: string }[];
  notes: string[];
  /** For support to send to a customer who has granted nothing yet. */
  customerLink?: string;
  /** The team's inbox, if it is on. */
  inboxLink?: string;
}

/** What a signature proves where the sidebar is a frame: only that the desk opened it. */
export interface Opening {
  /** Names this opening. */
  id: string;
  parentOrigin: string;
  /** If the desk signs it. */
  reference?: string;
  /** For a signature that works only once: until when to remember that it has been used. */
  spentUntil?: number;
}

interface Desk {
  id: string;
  name: string;
  /** Where the admin enters the URL. */
  setUp: string;
  /** What the admin copies from the desk. Without this, the Connector makes a secret for them to enter there. */
  asks?: { fields: { name: string; label: string; long?: boolean }[]; schema: z.ZodType<string> };
}

/** Its server posts the ticket, signed. `verify` gives nothing for a wrong signature. */
export interface PostingDesk extends Desk {
  /** It calls WordPress's address, and its links hold the access key, as they always have. */
  legacy?: boolean;
  verify(call: DeskCall, secret: string): Ticket | undefined;
  reply(sidebar: Sidebar, status: number): object;
}

/** Its page frames ours, and `frame.js` asks that page for the ticket. `open` gives nothing for a wrong signature. */
export interface FramingDesk extends Desk {
  open(call: DeskCall, secret: string): Promise<Opening | undefined>;
}

export type Provider = PostingDesk | FramingDesk;

const MOST_EMAILS = 20;

/** Whatever is no address or reference is left out, since a customer may have neither. */
export const ticketOf = (emails: unknown, reference: unknown): Ticket => ({
  emails: [...new Set([emails].flat(2).flatMap((address) => email.safeParse(address).data ?? []))].slice(
    0,
    MOST_EMAILS,
  ),
  reference:
    (['string', 'number'].includes(typeof reference) && cut(oneLine(String(reference)), TEXT_LENGTHS.ref)) ||
    undefined,
});

/** Over the bytes as they came: parsing and encoding again would change escapes. */
export const hmacFits = (
  hash: 'sha1' | 'sha256',
  secret: string,
  signed: Buffer | string,
  given: unknown,
): boolean =>
  typeof given === 'string' &&
  safeEqual(
    given.trim(),
    createHmac(hash, secret)
      .update(signed)
      .digest(hash === 'sha1' ? 'base64' : 'hex'),
  );

export function bodyAs<Shape>(schema: z.ZodType<Shape>, { body }: DeskCall): Shape {
  try {
    return schema.parse(JSON.parse(body.toString()));
  } catch {
    throw invalid('The body must be JSON with a customer.');
  }
}
