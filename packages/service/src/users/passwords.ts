import { hash, verify } from '@node-rs/argon2';
import { randomHex } from '@trustedlogin-node/crypto';
import { invalid } from '../refusal.ts';

export const MIN_PASSWORD_LENGTH = 12;
const MAX_PASSWORD_LENGTH = 256;
const MIN_SCORE = 3;

/** The dictionaries take tens of megabytes, so they load only when a password is chosen. */
async function scoreOf(password: string, personal: string[]): Promise<number> {
  const [{ ZxcvbnFactory }, { dictionary, adjacencyGraphs }] = await Promise.all([
    import('@zxcvbn-ts/core'),
    import('@zxcvbn-ts/language-common'),
  ]);
  // The estimate's cost grows steeply with length, and the start of a password is enough to judge it by.
  return new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs }).check(password.slice(0, 64), personal)
    .score;
}

/**
 * Refuses a short or guessable password, and gives its Argon2id hash. `personal` holds words that a guesser would
 * try.
 */
export async function hashNewPassword(password: string, personal: string[]): Promise<string> {
  if (password.length < MIN_PASSWORD_LENGTH || password.length > MAX_PASSWORD_LENGTH) {
    throw invalid(
      `The password must be ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters long.`,
      'password',
    );
  }
  if ((await scoreOf(password, personal)) < MIN_SCORE) {
    throw invalid('That password is too easy to guess. Try several unrelated words.', 'password');
  }
  return hash(password.normalize('NFKC'));
}

let decoy: Promise<string> | undefined;

/** With no hash it takes as long as with one, so that timing does not tell who has an account. */
export async function passwordMatches(
  passwordHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  decoy ??= hash(randomHex(16));
  return verify(passwordHash ?? (await decoy), password.normalize('NFKC'));
}
