import { randomHex, safeEqual, sha256Hex } from './secrets.ts';
import { sodium, toHex } from './sodium.ts';

/** The protocol's `H`. Hex input is hashed as text, never decoded. */
const shortHash = (text: string): string => toHex(sodium.crypto_generichash(16, Buffer.from(text), null));

export const generateAccessKey = (): string => randomHex(32);

export const endpointOf = (siteUrl: string, identifier: string): string => shortHash(siteUrl + identifier);

export const secretIdOf = (siteUrl: string, identifier: string): string =>
  shortHash(endpointOf(siteUrl, identifier) + identifier);

/** The binding check: only a holder of the identifier can make it true for another address. */
export const isBound = (secretId: string, siteUrl: string, identifier: string): boolean =>
  safeEqual(secretIdOf(siteUrl, identifier), secretId);

export const accessKeyOfLicense = (licenseKey: string): string => sha256Hex(licenseKey);

export const connectorBearerOf = (privateKey: string): string => sha256Hex(privateKey);

export const teamTokenOf = (publicKey: string, privateKey: string): string =>
  sha256Hex(publicKey + privateKey);

export const fingerprintOf = (boxPublicKey: string): string => sha256Hex(boxPublicKey);

/** Names a grant to those who must not learn its secretId, with which anyone could revoke it. */
export const grantHashOf = (secretId: string): string => sha256Hex(secretId);
