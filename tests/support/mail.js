import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished } from 'vitest';
import { freePort } from './ports.js';

/** A real SMTP server on loopback. While `refusal` holds a status, it answers each recipient with that. */
export async function mailServer(options) {
  const port = await freePort();
  const state = { messages: [], refused: 0, TL_SMTP_URL: `smtp://mailer:p%40ss@127.0.0.1:${port}` };
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      username === 'mailer' && password === 'p@ss'
        ? done(null, { user: username })
        : done(new Error('Wrong')),
    onRcptTo(_address, _session, done) {
      if (state.refusal) state.refused++;
      done(state.refusal && Object.assign(new Error('MARKER-REPLY'), { responseCode: state.refusal }));
    },
    async onData(stream, { envelope, secure, hostNameAppearsAs }, done) {
      const { subject, text } = await simpleParser(stream);
      state.messages.push({
        to: envelope.rcptTo.map(({ address }) => address).join(),
        subject,
        secure,
        greeting: hostNameAppearsAs,
        text,
        link: /^http\S+$/m.exec(text)?.[0],
      });
      await state.beforeAccepting?.();
      done();
    },
    ...options,
  }).on('error', () => {});
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  return Object.assign(state, {
    /** Waits for the next message, and takes it. */
    async next() {
      await expect.poll(() => state.messages.length).toBeGreaterThan(0);
      return state.messages.shift();
    },
  });
}
