import { hostOf, isLoopbackUrl, messageOf } from '@trustedlogin-node/protocol';
import type { Transporter } from 'nodemailer';
import type { ServiceSettings } from '../settings.ts';
import type { Message } from './messages.ts';
import { wordsOf } from './messages.ts';

const TIMEOUT_MS = 8000;

export class MailError extends Error {
  constructor(
    message: string,
    /** The server will never take this message. */
    readonly permanent: boolean,
  ) {
    super(message);
  }
}

/** The library's own errors can quote the server, which can quote the message. */
function describe(error: unknown): MailError {
  const {
    code = 'no reason given',
    responseCode,
    command,
  } = Object(error) as { code?: string; responseCode?: number; command?: string };
  const cause = /certificate|ECONNREFUSED|ENOTFOUND|wrong version/i.exec(messageOf(error))?.[0];
  const facts = [code, cause, responseCode && `${command} got ${responseCode}`].filter(Boolean).join(', ');
  return new MailError(
    `The mail server at TL_SMTP_URL failed (${facts}).`,
    Number(responseCode) >= 500 && ['EENVELOPE', 'EMESSAGE'].includes(code),
  );
}

async function withTransport(
  { smtpUrl = '' }: ServiceSettings,
  work: (transport: Transporter) => Promise<unknown>,
): Promise<void> {
  const url = new URL(smtpUrl);
  const local = isLoopbackUrl(`http://${url.host}`);
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({
    host: hostOf(url),
    port: Number(url.port) || (url.protocol === 'smtps:' ? 465 : 587),
    secure: url.protocol === 'smtps:',
    // Messages hold links, so beyond this machine they travel encrypted or not at all.
    ...(local || url.searchParams.get('insecure') === 'true' ? { ignoreTLS: true } : { requireTLS: true }),
    auth: url.username
      ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) }
      : undefined,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    await work(transport);
  } catch (error) {
    throw describe(error);
  } finally {
    transport.close();
  }
}

/** Connects and signs in, and sends nothing. */
export const checkSmtp = (settings: ServiceSettings): Promise<void> =>
  withTransport(settings, (transport) => transport.verify());

export function sendBySmtp(settings: ServiceSettings, title: string, message: Message): Promise<void> {
  const { mailFrom, publicUrl } = settings;
  const host = hostOf(new URL(publicUrl));
  const from = mailFrom ?? {
    name: title,
    address: `no-reply@${host.includes('.') && /[a-z]/.test(host) ? host : 'localhost.localdomain'}`,
  };
  // As an object, or a comma in the address would make it two.
  const to = { name: '', address: message.to };
  return withTransport(settings, (transport) => transport.sendMail({ from, to, ...wordsOf(title, message) }));
}
