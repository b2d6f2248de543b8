import { createPublicKey, type KeyObject } from 'node:crypto';
import { asciiOf, HOUR_MS, SECOND_MS, visibleOf } from '@trustedlogin-node/protocol';
import * as z from 'zod';
import type { FramingDesk } from '../provider.ts';

const CLOCK_TOLERANCE_SECONDS = 30;
/** A token that lasts longer than this is refused. Zendesk's last about five minutes. */
const LONGEST_MS = HOUR_MS;

/** Reads a pasted PEM key, even without its line breaks. Nothing unless it is a public RSA key of 2048 bits or more. */
function publicKeyIn(pasted: string): KeyObject | undefined {
  const [, label, body = ''] =
    /-----BEGIN ((?:RSA )?PUBLIC KEY)-----([^-]+)-----END/.exec(visibleOf(pasted)) ?? [];
  try {
    const key = createPublicKey({
      key: Buffer.from(body, 'base64'),
      format: 'der',
      type: label === 'PUBLIC KEY' ? 'spki' : 'pkcs1',
    });
    return Number(key.asymmetricKeyDetails?.modulusLength) >= 2048 ? key : undefined;
  } catch {
    return undefined;
  }
}

const account = z.object({
  subdomain: z
    .string()
    .transform((text) =>
      asciiOf(text)
        .toLowerCase()
        .replace(/^https?:\/\/|\.zendesk\.com.*$/g, ''),
    )
    .pipe(z.string().regex(/^[a-z0-9][a-z0-9-]*$/, 'must be the first part of your Zendesk address')),
  publicKey: z.string().refine(publicKeyIn, 'must be the app’s public key, from BEGIN to END'),
});

export const zendesk: FramingDesk = {
  id: 'zendesk',
  name: 'Zendesk',
  setUp:
    'Upload the app as a private one. Its public key is then at /api/v2/apps/APP_ID/public_key.pem in your Zendesk.',
  asks: {
    fields: [
      { name: 'subdomain', label: 'Subdomain' },
      { name: 'publicKey', label: 'Public key', long: true },
    ],
    schema: account.transform((given) => JSON.stringify(given)),
  },
  async open({ body, now }, secret) {
    const { subdomain, publicKey } = account.parse(JSON.parse(secret));
    const token = new URLSearchParams(body.toString()).get('token') ?? '';
    const issuer = `${subdomain}.zendesk.com`;
    const { jwtVerify } = await import('jose');
    // Only ever the pasted key, whatever the token's header names.
    const verified = await jwtVerify(token, publicKeyIn(publicKey) as KeyObject, {
      algorithms: ['RS256'],
      issuer,
      requiredClaims: ['exp'],
      currentDate: new Date(now),
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    }).catch(() => undefined);
    const { aud, exp = 0 } = verified?.payload ?? {};
    const isOurs = [aud]
      .flat()
      .some((each) => each?.startsWith(`https://${issuer}/api/v2/apps/installations/`));
    if (!isOurs || exp * SECOND_MS > now + LONGEST_MS) return undefined;
    // The id leaves the signature out: base64 can spell it in several ways, so a token could otherwise be used twice.
    return {
      id: token.slice(0, token.lastIndexOf('.')),
      parentOrigin: `https://${issuer}`,
      spentUntil: exp * SECOND_MS + HOUR_MS,
    };
  },
};

/** The app to upload. It holds only the sidebar's address. */
export async function zendeskZip(
  url: string,
  author: { name: string; email: string; url: string },
): Promise<Buffer> {
  const { zipSync } = await import('fflate');
  const name = 'Support access';
  const description = 'Shows the access that this ticket’s customer has granted.';
  const file = (value: object) => Buffer.from(JSON.stringify(value, null, 2));
  const manifest = {
    name,
    author,
    defaultLocale: 'en',
    private: true,
    version: '1.0.0',
    frameworkVersion: '2.0',
    signedUrls: true,
    location: { support: { ticket_sidebar: { url, flexible: true } } },
  };
  const app = {
    name,
    short_description: description,
    long_description: description,
    installation_instructions: zendesk.setUp,
  };
  return Buffer.from(zipSync({ 'manifest.json': file(manifest), 'translations/en.json': file({ app }) }));
}
