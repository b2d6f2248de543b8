import { sodiumReady } from '@trustedlogin-node/crypto';

await sodiumReady();
