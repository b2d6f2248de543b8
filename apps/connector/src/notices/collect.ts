import { setTimeout as sleep } from 'node:timers/promises';
import type { HeldNotice } from '@trustedlogin-node/protocol';
import { lacksTheRoute, MINUTE_MS, settleAll } from '@trustedlogin-node/protocol';
import { claimProperty } from '@trustedlogin-node/service';
import type { Connector } from '../core/connector.ts';
import { freshProof, listKeys } from '../keys/keyring.ts';
import type { Team } from '../teams/store.ts';
import { apiOf, listTeams } from '../teams/store.ts';
import { queueAnnouncements } from './announce.ts';
import { noteGranted, noteRevoked } from './grants.ts';
import { readNotice } from './read.ts';

/** A SaaS without notices may be upgraded, so it is asked again, but seldom. */
const WITHOUT_NOTICES_MS = MINUTE_MS;
/** Between two rounds, however many sites are asking for one. */
const BREAK_MS = 200;

/** In one transaction with their announcements, and before the SaaS is told, so each counts once whatever is cut short. */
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
    // Instances that collect together take turns.
    await claimProperty(tx, `notices_lock ${team.accountId}`, '');
    for (const notice of notices.filter((each) => each !== undefined)) {
      if (notice.kind === 'ended' || notice.kind === 'revoked')
        await noteRevoked(connector, tx, team, notice.secretId, notice.kind === 'revoked');
      else {
        const id = await noteGranted(connector, tx, team, notice);
        if (id !== undefined && team.inbox) await queueAnnouncements(connector, tx, team, id);
      }
    }
  });
}

/** Gives whether more are waiting. One round is bounded, so that a flood for one team holds up no other. */
async function collectFor(connector: Connector, team: Team): Promise<boolean> {
  const api = apiOf(connector, team);
  if (!(await api.hasNotices())) return false;
  let done: number[] = [];
  for (let replies = 0; ; replies++) {
    const held = await api.collectNotices({ done, ...(await freshProof(connector)) });
    if (held.length === 0 || replies === 4) return held.length > 0;
    await store(connector, team, held);
    done = held.map(({ id }) => id);
  }
}

/** Collects every team's notices, for the job and for sites that are waiting to hear. */
class Collector {
  readonly #askAgainAt = new Map<number, number>();
  #last: Promise<unknown> = Promise.resolve();
  #next: Promise<boolean> | undefined;

  constructor(private readonly connector: Connector) {}

  /** A round that starts after this call. Gives whether more is waiting. */
  round(): Promise<boolean> {
    if (this.#next) return this.#next;
    const round = this.#last.then(() => {
      this.#next = undefined;
      return this.#collect();
    });
    this.#next = round;
    this.#last = Promise.allSettled([round, this.#last.then(() => sleep(BREAK_MS))]);
    return round;
  }

  async #collect(): Promise<boolean> {
    const { connector } = this;
    const now = connector.clock();
    const teams = (await listTeams(connector)).filter(
      ({ accountId, status }) => status === 'connected' && (this.#askAgainAt.get(accountId) ?? 0) <= now,
    );
    const more = await settleAll(
      teams.map((team) =>
        collectFor(connector, team).catch((error) => {
          if (!lacksTheRoute(error)) throw error;
          this.#askAgainAt.set(team.accountId, now + WITHOUT_NOTICES_MS);
          return false;
        }),
      ),
    );
    return more.includes(true);
  }
}

const collectors = new WeakMap<Connector, Collector>();

export function collectorOf(connector: Connector): Collector {
  const collector = collectors.get(connector) ?? new Collector(connector);
  collectors.set(connector, collector);
  return collector;
}
