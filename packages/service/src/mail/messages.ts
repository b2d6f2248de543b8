import type { MailOrder } from './queue.ts';
export type Message = Exclude<MailOrder, { kind: 'request' }>;

const IGNORE = 'If that was not you, ignore this message: nothing has changed.';

/** Plain text only. Nothing that a stranger typed is in a header. */
export function wordsOf(title: string, message: Message): { subject: string; text: string } {
  if (message.kind === 'news') return { subject: message.subject, text: `${message.text}\n` };
  const { kind, url, by } = message;
  const [subject, ...paragraphs] = {
    invitation: [
      `You are invited to the ${title}`,
      `${by} has invited you. This link works once, for 7 days:`,
      url,
    ],
    reset: [
      `Choose a new password for the ${title}`,
      `${by} has reset your password. This link works once, for a day:`,
      url,
    ],
    forgotten: [
      `Choose a new password for the ${title}`,
      'Someone asked to reset your password. This link works once, for a day:',
      url,
      IGNORE,
    ],
    registration: [
      `Confirm your address for the ${title}`,
      'Someone asked for an account with this address. This link creates it:',
      url,
      IGNORE,
    ],
    registered: [
      `You have an account for the ${title}`,
      'Someone asked for an account with this address, which has one. Sign in here:',
      url,
      IGNORE,
    ],
  }[kind];
  return { subject: subject ?? title, text: `${paragraphs.join('\n\n')}\n` };
}
