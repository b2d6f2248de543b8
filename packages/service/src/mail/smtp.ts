import { isIP } from 'node:net';
import { hostOf, isLoopbackUrl, MINUTE_MS, messageOf, SECOND_MS } from '@trustedlogin-node/protocol';
import type { Transporter } from 'nodemailer';
import type { ServiceSettings } from '../settings.ts';
import type { Message } from './messages.ts';
import { wordsOf } from './messages.ts';

/** Some servers pause before they greet, to catch senders that do not wait. */
const ANSWER_MS = 15 * SECOND_MS;
/** RFC 5321's wait for a server to accept a message. Giving up sooner can deliver it twice. */
const ACCEPT_MS = 10 * MINUTE_MS;

export class MailError extends Error {
  constructor(
    message: string,
    /** The server will never take this message. */
    readonly permanent: boolean,
  ) {
    super(message);
  }
}

function adviceOnScheme({ protocol, port }: URL, error: unknown): string {
  if (protocol === 'smtp:') return port === '465' ? ' Port 465 usually takes smtps://.' : '';
  return /wrong version/.test(messageOf(error))
    ? ' Use smtp:// for this port, which begins without TLS.'
    : '';
}

/** Keeps only the error's codes: its text can quote the server's reply, and that can quote a message with its link. */
function describe(url: URL, error: unknown): MailError {
  const {
    code = 'no reason given',
    responseCode,
    command,
  } = Object(error) as { code?: string; responseCode?: number; command?: string };
  const cause = /certificate|ECONNREFUSED|ENOTFOUND|wrong version/i.exec(messageOf(error))?.[0];
  const facts = [code, cause, responseCode && `${command} got ${responseCode}`].filter(Boolean).join(', ');
  return new MailError(
    `The mail server at TL_SMTP_URL failed (${facts}).${adviceOnScheme(url, error)}`,
    Number(responseCode) >= 500 && ['EENVELOPE', 'EMESSAGE'].includes(code),
  );
}

/** Relays refuse a greeting that names loopback, which is the library's choice in a container. */
function greetingOf(publicUrl: string): string | undefined {
  if (isLoopbackUrl(publicUrl)) return undefined;
  const host = hostOf(new URL(publicUrl));
  return { 4: `[${host}]`, 6: `[IPv6:${host}]` }[isIP(host)] ?? host;
}

const FAILED_HANDSHAKE = /SSL routines|secure TLS connection|initiating TLS/;

async function withTransport(
  { smtpUrl = '', publicUrl }: ServiceSettings,
  socketTimeout: number,
  work: (transport: Transporter) => Promise<unknown>,
): Promise<void> {
  const url = new URL(smtpUrl);
  const secure = url.protocol === 'smtps:';
  const { createTransport } = await import('nodemailer');

  async function attempt(tls: object): Promise<void> {
    const transport = createTransport({
      host: hostOf(url),
      port: Number(url.port) || (secure ? 465 : 587),
      name: greetingOf(publicUrl),
      secure,
      ...tls,
      auth: url.username
        ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) }
        : undefined,
      connectionTimeout: ANSWER_MS,
      greetingTimeout: ANSWER_MS,
      socketTimeout,
    });
    await work(transport).finally(() => transport.close());
  }

  // Messages hold links, so beyond this machine they travel encrypted or not at all.
  const mayBePlain = isLoopbackUrl(`http://${url.host}`) || url.searchParams.get('insecure') === 'true';
  try {
    if (secure || !mayBePlain) return await attempt({ requireTLS: true });
    // Plain text is allowed here, so TLS with an unchecked certificate is no worse.
    await attempt({ opportunisticTLS: true, tls: { rejectUnauthorized: false } }).catch((error) =>
      FAILED_HANDSHAKE.test(messageOf(error)) ? attempt({ ignoreTLS: true }) : Promise.reject(error),
    );
  } catch (error) {
    throw describe(url, error);
  }
}

/** Connects and signs in, and sends nothing. */
export const checkSmtp = (settings: ServiceSettings): Promise<void> =>
  withTransport(settings, ANSWER_MS, (transport) => transport.verify());

export function sendBySmtp(settings: ServiceSettings, title: string, message: Message): Promise<void> {
  const { mailFrom, publicUrl } = settings;
  const host = hostOf(new URL(publicUrl));
  const from = mailFrom ?? {
    name: title,
    address: `no-reply@${host.includes('.') && /[a-z]/.test(host) ? host : 'localhost.localdomain'}`,
  };
  // As an object, or a comma in the address would make it two.
  const to = { name: '', address: message.to };
  return withTransport(settings, ACCEPT_MS, (transport) =>
    transport.sendMail({ from, to, ...wordsOf(title, message) }),
  );
}
