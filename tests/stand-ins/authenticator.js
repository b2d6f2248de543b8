// A passkey in software, for tests that need one and no browser. Chromium's own is in tests/browser.
import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';

const sha256 = (data) => createHash('sha256').update(data).digest();
const bytes = (hex, ...more) => Buffer.concat([Buffer.from(hex, 'hex'), ...more]);
const text = (buffer) => buffer.toString('base64url');

export function newPasskey() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const [x, y] = ['x', 'y'].map((name) =>
    Buffer.from(publicKey.export({ format: 'jwk' })[name], 'base64url'),
  );
  const id = randomBytes(16);

  /** Presses the button of a page's passkey form. */
  return function use(page, button) {
    const { challenge, user } = JSON.parse(
      page.root.querySelector('[data-tl-passkey]').getAttribute('data-tl-passkey'),
    );
    const { origin, hostname } = new URL(page.url);
    const client = Buffer.from(
      JSON.stringify({ type: user ? 'webauthn.create' : 'webauthn.get', challenge, origin }),
    );
    // The flags say present and verified, and for a new one that its key follows, in CBOR.
    const used = bytes('', sha256(hostname), bytes('0500000000'));
    const made = bytes(
      '',
      sha256(hostname),
      bytes(`4500000000${'00'.repeat(16)}0010`, id),
      bytes('a5010203262001215820', x),
      bytes('225820', y),
    );
    const response = user
      ? {
          attestationObject: text(
            bytes('a363666d74646e6f6e656761747453746d74a068617574684461746158', Buffer.of(made.length), made),
          ),
        }
      : {
          authenticatorData: text(used),
          signature: text(sign('sha256', bytes('', used, sha256(client)), privateKey)),
        };
    const answer = {
      id: text(id),
      rawId: text(id),
      type: 'public-key',
      response: { clientDataJSON: text(client), ...response },
    };
    return page.submit(button, { answer: JSON.stringify(answer) });
  };
}
