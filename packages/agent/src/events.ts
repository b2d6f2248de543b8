import type { FailureReason } from '@trustedlogin-node/protocol';
import type { Background } from './background.ts';
import { callHook } from './call-hook.ts';
import type { GrantInfo, Tenant } from './host.ts';
import type { TrailLine } from './state.ts';

interface Happenings {
  access_created: { grant: GrantInfo; by: string; message?: string; diagnostics?: string };
  access_extended: { grant: GrantInfo; by: string };
  /** `by` is `null` when access expired. */
  access_revoked: { grant: GrantInfo; by: string | null; reason: 'revoked' | 'expired' };
  /** A login that names a known grant is about to be judged. */
  login_before: { address: string };
  /** It waits for the customer's approval. */
  login_requested: { grant: GrantInfo; name: string; address: string; reason: string };
  logged_in: { grant: GrantInfo; name: string; address: string };
  /** That login has been judged, whichever way. */
  login_after: { address: string; outcome: 'logged_in' | 'already_signed_in' | 'waiting' | 'failed' };
  /** A security check stopped a login. */
  login_refused: { address: string; reason: FailureReason };
  /** A login failed for another reason, such as ended access or a SaaS that did not answer. */
  login_error: { address: string; reason: FailureReason };
  lockdown: { address: string; until: Date };
  /** A line has been stored in the trail. For a request, that is before the host has seen it. */
  trail_line: { grantId: string; line: TrailLine };
  /** That line has got its status or its action. */
  trail_line_updated: { grantId: string; line: TrailLine };
}

/** On a site with tenants, each event says whose it is. */
export type AgentEvents = { [Name in keyof Happenings]: Happenings[Name] & { tenant?: Tenant } };

export type Listener<Name extends keyof AgentEvents> = (event: AgentEvents[Name]) => unknown;

/** A function's source without its variable names, which each bundle shortens in its own way. */
const shapeOf = (listener: Listener<never>): string =>
  String(listener).replace(/(["'`]).*?\1|\.[\w$]+|[\w$]+|\s+/g, (part) => (/^["'`.]/.test(part) ? part : ''));

/** Not an `EventEmitter`: there a listener that throws or rejects would reach the host. */
export class Listeners {
  readonly #entries = new Set<{ name: string; listener: Listener<never>; generation: number }>();
  #generation = 0;

  /** The host's code is being run again, and will add its listeners again. */
  nextGeneration(): void {
    this.#generation++;
  }

  add<Name extends keyof AgentEvents>(name: Name, given: Listener<Name>): () => void {
    const entry = { name, listener: given as Listener<never>, generation: this.#generation };
    for (const earlier of this.#entries) {
      const isCopy = earlier.name === name && shapeOf(earlier.listener) === shapeOf(entry.listener);
      if (isCopy && earlier.generation < entry.generation) this.#entries.delete(earlier);
    }
    this.#entries.add(entry);
    return () => this.#entries.delete(entry);
  }

  of(name: string): Listener<never>[] {
    return [...this.#entries].filter((entry) => entry.name === name).map(({ listener }) => listener);
  }
}

export class Events {
  constructor(
    private readonly listeners: Listeners,
    private readonly background: Background,
    private readonly tenant?: Tenant,
  ) {}

  of(tenant: Tenant | undefined): Events {
    return new Events(this.listeners, this.background, tenant);
  }

  emit<Name extends keyof AgentEvents>(name: Name, happening: Happenings[Name]): void {
    const event = this.tenant ? { ...happening, tenant: { ...this.tenant } } : happening;
    for (const listener of this.listeners.of(name))
      this.background.run(`A listener for ${name}`, () => callHook(name, () => listener(event as never)));
  }
}
