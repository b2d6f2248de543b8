import { setTimeout as sleep } from 'node:timers/promises';
import { teamTokenOf } from '@trustedlogin-node/crypto';
import type { HeldNotice } from '@trustedlogin-node/protocol';
import { isRefusal, MINUTE_MS, mayLackTheRoute, SECOND_MS, settleAll } from '@trustedlogin-node/protocol';
import type { TeamJob } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { freshProof, listKeys } from '../keys/keyring.ts';
import type { Team } from '../teams/store.ts';
import { apiOf, findTeam, teamIdsWith } from '../teams/store.ts';
import { queueAnnouncements } from './announce.ts';
import { noteGranted, noteRevoked } from './apply.ts';
import { takeTurn } from './grants.ts';
import { readNotice } from './read.ts';

/** A SaaS that lacks notices or refuses the keys is asked again, but seldom. */
const REFUSED_MS = MINUTE_MS;
/** The least time between the starts of two rounds, however many sites are waiting for one. */
const BREAK_MS = 200;

/** Stores notices with their announcements in one transaction, before the SaaS deletes them. So a crash loses none. */
async function store(connector: Connector, team: Team, held: HeldNotice[]): Promise<void> {
  const keys = await listKeys(connector);
  const notices = held.map(({ secretId, sealed }) =>
    sealed === null ? ({ kind: 'ended', secretId } as const) : readNotice(sealed, secretId, team, keys),
  );
  const unreadable = notices.filter((notice) => !notice).length;
  if (unreadable > 0)
    connector.log.warn(
      { accountId: team.accountId, count: unreadable },
      'dropped notices that are forged, damaged or for a retired key',
    );

  await connector.db.write(async (tx) => {
    await takeTurn(tx, team);
    for (const notice of notices.filter((each) => each !== undefined)) {
      if (notice.kind === 'ended' || notice.kind === 'revoked')
        await noteRevoked(connector, tx, team, notice.secretId, notice.kind === 'revoked');
      else {
        const id = await noteGranted(connector, tx, team, notice);
        if (id !== undefined && team.inbox) await queueAnnouncements(connector, tx, team, id, notice.site);
      }
    }
  });
}

/** Gives whether more are waiting. One round is bounded, so that a site that waits for it hears soon. */
async function collectFor(connector: Connector, team: Team): Promise<boolean> {
  const api = apiOf(connector, team);
  let done: number[] = [];
  for (let replies = 0; ; replies++) {
    const held = await api.collectNotices({ done, ...(await freshProof(connector)) });
    if (held.length === 0 || replies === 4) return held.length > 0;
    await store(connector, team, held);
    done = held.map(({ id }) => id);
  }
}

/** Collects notices, for the job and for sites that are waiting to hear. Each team has rounds of its own. */
class Collector {
  readonly #askAgainAt = new Map<string, number>();
  readonly #last = new Map<number, Promise<unknown>>();
  readonly #next = new Map<number, Promise<boolean>>();

  constructor(private readonly connector: Connector) {}

  /** A round that starts after this call. Gives whether more is waiting. */
  roundFor(accountId: number): Promise<boolean> {
    const waiting = this.#next.get(accountId);
    if (waiting) return waiting;
    const last = this.#last.get(accountId) ?? Promise.resolve();
    const round = last.then(async () => {
      this.#next.delete(accountId);
      const team = await findTeam(this.connector, accountId);
      return team !== undefined && (await this.#hasNotices(team)) && collectFor(this.connector, team);
    });
    this.#next.set(accountId, round);
    this.#last.set(
      accountId,
      Promise.allSettled([round, last.then(() => sleep(BREAK_MS))]).then(() => {}),
    );
    return round;
  }

  /** A round for every team. `afterEach` runs as each one ends, without waiting for the slowest. */
  async round(afterEach?: () => Promise<void>): Promise<boolean> {
    const teams = await teamIdsWith(this.connector, 'connected');
    return (await settleAll(teams.map((accountId) => this.roundFor(accountId).finally(afterEach)))).includes(
      true,
    );
  }

  async #hasNotices(team: Team): Promise<boolean> {
    // The wait is kept for the team's keys, not its id, so that new keys are tried at once.
    const name = teamTokenOf(team.publicKey, team.privateKey);
    const now = this.connector.clock();
    if (now < (this.#askAgainAt.get(name) ?? 0)) return false;
    return apiOf(this.connector, team)
      .hasNotices()
      .catch((error) => {
        if (mayLackTheRoute(error) || isRefusal(error, 401, 403))
          this.#askAgainAt.set(name, now + REFUSED_MS);
        if (mayLackTheRoute(error)) return false;
        throw error;
      });
  }
}

const collectors = new WeakMap<Connector, Collector>();

export function collectorOf(connector: Connector): Collector {
  const collector = collectors.get(connector) ?? new Collector(connector);
  collectors.set(connector, collector);
  return collector;
}

export const noticesJob = (connector: Connector): TeamJob => ({
  name: 'notices',
  everyMs: 2 * SECOND_MS,
  teams: () => teamIdsWith(connector, 'connected'),
  runFor: (accountId) => collectorOf(connector).roundFor(accountId),
});
