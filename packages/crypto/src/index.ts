export * from './derived.ts';
export * from './envelope-signature.ts';
export * from './errors.ts';
export * from './identity-nonce.ts';
export * from './keys.ts';
export * from './master-key.ts';
export * from './sealing.ts';
export * from './secrets.ts';
export { sodiumReady } from './sodium.ts';
