// The checks of `doctor` that both services share. No message here may hold a secret.
import { isLoopbackUrl, messageOf, SECOND_MS, send } from '@trustedlogin-node/protocol';
import { sql } from 'kysely';
import { checkSmtp } from './mail/smtp.ts';
import type { Service, ServiceOptions } from './service.ts';
import type { ServiceSettings } from './settings.ts';
import type { ServiceName } from './storage/open.ts';
import { readPostgresUrl } from './storage/postgres-url.ts';
import { claimProperty } from './storage/properties.ts';
import { SERVICE_HEADER } from './web/health.ts';

export interface Finding {
  check: string;
  status: 'ok' | 'warning' | 'failed';
  detail: string;
}

/** Thrown by a check to give a warning in place of a failure. */
export class Caution extends Error {}

/** `work` says what it found, or throws the reason. `fix` is added to a failure. */
export const examine = (check: string, work: () => Promise<string>, fix = ''): Promise<Finding> =>
  work().then(
    (detail) => ({ check, status: 'ok', detail }),
    (error) =>
      error instanceof Caution
        ? { check, status: 'warning', detail: error.message }
        : { check, status: 'failed', detail: `${messageOf(error)} ${fix}`.trim() },
  );

/** The most that single sign-on and two-step codes tolerate. */
const DRIFT_SECONDS = 30;

function judgeClock(theirs: number): string {
  if (Number.isNaN(theirs)) throw new Caution('It does not tell its time.');
  const seconds = Math.round(Math.abs(theirs - Date.now()) / SECOND_MS);
  if (seconds > DRIFT_SECONDS)
    throw new Error(`It differs from this machine's by ${seconds} seconds. Run NTP on both.`);
  return `It agrees within ${DRIFT_SECONDS} seconds.`;
}

/** Compares our clock with the `Date` header from `url`. If it does not answer, another check reports that. */
export async function examineClock(owner: string, url: string, publicOnly = false): Promise<Finding[]> {
  const reply = await send({ service: owner, url, method: 'GET', timeoutMs: 5000, publicOnly }).catch(
    () => undefined,
  );
  return reply
    ? [await examine(`clock of ${owner}`, async () => judgeClock(Date.parse(reply.headers.date ?? '')))]
    : [];
}

async function tryPublicUrl(name: ServiceName, { publicUrl }: ServiceSettings): Promise<string> {
  const { status, headers } = await send({
    service: publicUrl,
    url: `${publicUrl}/health`,
    method: 'GET',
    timeoutMs: 5000,
  });
  if (status !== 200 || headers[SERVICE_HEADER] !== name)
    throw new Error(`${publicUrl} answers (HTTP ${status}), but not as this service.`);
  if (!publicUrl.startsWith('https:') && !isLoopbackUrl(publicUrl))
    throw new Caution(`${publicUrl} is not HTTPS, so passwords travel in the clear. Put TLS in front.`);
  return `${publicUrl} leads to this service.`;
}

function remarkOnTls({ databaseUrl, sslMode }: ServiceSettings): string {
  const ways = databaseUrl ? readPostgresUrl(databaseUrl, sslMode).ways : [];
  return ways.some((tls) => !tls || tls.rejectUnauthorized === false)
    ? ' No certificate is checked: across a network that others share, use sslmode=verify-full.'
    : '';
}

async function tryDatabase({ db, masterKey, settings }: Service): Promise<string> {
  await db.write((tx) => claimProperty(tx, 'doctor', ''));
  if (masterKey.isRotating)
    throw new Caution('A rotation of the master key is unfinished. Run rotate-master-key again.');
  return `${db.kind === 'sqlite' ? 'SQLite' : 'PostgreSQL'} takes writes, and the master key fits.${remarkOnTls(settings)}`;
}

async function tryDatabaseClock({ db }: Service): Promise<string> {
  const { rows } = await sql<{ now: Date }>`select now()`.execute(db.read);
  return judgeClock(Number(rows[0]?.now));
}

/** Runs the shared checks and the service's `own`. If the service cannot be opened, `own` gets only the settings. */
export async function examineService<
  Settings extends ServiceSettings,
  Opened extends Service & { close(): Promise<void> },
>(
  name: ServiceName,
  {
    read,
    open,
    own,
  }: {
    read(): Settings;
    open(settings: Settings, options: ServiceOptions): Promise<Opened>;
    own(settings: Settings, service: Opened | undefined): Promise<Finding | Finding[]>[];
  },
): Promise<Finding[]> {
  let settings: Settings;
  try {
    settings = read();
  } catch (error) {
    return [{ check: 'settings', status: 'failed', detail: messageOf(error) }];
  }
  const opening = open(
    { ...settings, waitForDatabase: false },
    { recallAddress: true, logTo: { write: () => {} } },
  );
  const service = await opening.catch(() => undefined);
  try {
    const findings = await Promise.all([
      ...settings.platformMistakes.map(
        (detail): Finding => ({ check: 'cloud host', status: 'warning', detail }),
      ),
      examine('database', () => opening.then(tryDatabase)),
      service?.db.kind === 'postgres'
        ? examine('clock of the database', () => tryDatabaseClock(service))
        : [],
      examine(
        'public URL',
        () => tryPublicUrl(name, service?.settings ?? settings),
        'Start the service, and check TL_PUBLIC_URL and what is in front of it.',
      ),
      settings.smtpUrl
        ? examine('mail', () => checkSmtp(settings).then(() => 'The server accepts us. Nothing was sent.'))
        : [],
      ...own(settings, service),
    ]);
    return findings.flat();
  } finally {
    await service?.close();
  }
}
