// Brings the settings, from wherever they came, into one form: plain values in the environment.
import { existsSync } from 'node:fs';
import { visibleOf } from '@trustedlogin-node/protocol';
import { type Environment, invalid, requireKnownEncoding } from '@trustedlogin-node/service';
import { readSecretFile } from './input.ts';

/** The names of our settings. Any other in the environment or a `.env` may be another program's, and is not checked. */
export const OURS = /^(TL_|VAULT_|ELASTICSEARCH_|TRUSTEDLOGIN_|(DATABASE_URL(_FILE)?|HOST|PORT)\b)/i;

/** Each of these may be in a file instead, whose path is in `<name>_FILE`. */
const SECRETS = [
  'TL_MASTER_KEY',
  'TL_NEXT_MASTER_KEY',
  'TL_METRICS_TOKEN',
  'TL_SMTP_URL',
  'TL_OIDC_CLIENT_SECRET',
  'DATABASE_URL',
  'VAULT_TOKEN',
  'VAULT_ROLE_ID',
  'VAULT_SECRET_ID',
  'ELASTICSEARCH_URL',
  'ELASTICSEARCH_API_KEY',
];

const PROXY = /^(https?|no)_proxy$/i;
const QUOTED = /^(["'])((?:(?!\1).)*)\1(?:\s+#.*)?$/s;
const BADLY_QUOTED = /^[“„‘]|^(["'])(?!.*\1)/s;
const COMMENT = /\s+#\s.*/s;

/** `docker run --env-file` leaves a line's quotes and its comment in the value. */
function asMeant(name: string, written: string): string {
  const text = visibleOf(written);
  // Secrets are exempt: a generated one may begin with a quote.
  if (BADLY_QUOTED.test(text) && !SECRETS.includes(name))
    throw invalid(`${name} has curly or unmatched quotes. Use straight ones, or none.`);
  const meant = QUOTED.exec(text)?.[2] ?? text.replace(COMMENT, '');
  // Releases up to 1.1.0 took the path as it was written, and kept their data there.
  if (name === 'TL_DATA_DIR' && meant !== text && existsSync(text))
    throw invalid(
      `TL_DATA_DIR means ${meant}, but a folder is named ${text}. Move its data to ${meant}, and remove it.`,
    );
  return meant;
}

/** No message has the path: by mistake, it may be the secret itself. */
async function secretIn(name: string, file: string): Promise<string> {
  const secret = await readSecretFile(file).then(visibleOf, () => {
    throw invalid(`The file that ${name} names cannot be read as text. Check its path and its permissions.`);
  });
  if (!secret) throw invalid(`The file that ${name} names is empty.`);
  if (secret.includes('\n')) throw invalid(`The file that ${name} names has more than one line.`);
  requireKnownEncoding(secret, `The file that ${name} names`);
  return secret;
}

/** Changes `environment` in place. A setting that it already has wins over the one from `readFile`. */
export async function settleEnvironment(
  environment: Environment,
  readFile: () => Promise<Record<string, string>>,
): Promise<void> {
  for (const [name, value] of Object.entries(environment))
    if (value && (OURS.test(name) || PROXY.test(name))) environment[name] = asMeant(name, value);
  for (const [name, value] of Object.entries(await readFile())) environment[name] ??= value;

  for (const name of SECRETS) {
    const file = environment[`${name}_FILE`];
    if (!file) continue;
    if (environment[name]) throw invalid(`Set ${name}_FILE or ${name}, not both.`);
    environment[name] = await secretIn(`${name}_FILE`, file);
    delete environment[`${name}_FILE`];
  }
}
