export type Awaitable<T> = T | Promise<T>;

export type UserId = string | number;

/** One of the customers that a hosted site serves. */
export interface Tenant {
  id: UserId;
  name: string;
  /** For a tenant on a subdomain or a domain of its own, as in `https://shop.example.com`. Support logs in there. */
  origin?: string;
  /** Where support lands, in place of the option of that name. */
  adminPath?: string;
}

/** Someone signed in by the host's own means. */
export interface SiteUser {
  id: UserId;
  name: string;
  canGrant: boolean;
  /** For a user that `users.create` made: the `grantId` that it was given. */
  grantId?: string | null;
  /** Their language, as in `de` or `pt-BR`, for an agent whose `locale` is `auto`. */
  locale?: string | null;
}

/** What the customer agreed to. It holds no secret. */
export interface GrantInfo {
  grantId: string;
  email: string;
  /** `<namespace>-support` for a cloned role, otherwise the host's own role. */
  role: string;
  /** The host's role that `role` was made from. */
  baseRole: string;
  capabilities: string[];
  readOnly: boolean;
  /** `null` if access lasts until it is revoked. */
  expiresAt: Date | null;
  reference: string | null;
  /** What `users.create` returned, if the host has that hook. */
  userId: UserId | null;
  /** On a site with tenants: the one that granted access, as it was then. */
  tenant?: Tenant;
}

export interface SupportUser extends GrantInfo {
  /** The person as the vendor's Connector names them, or else the vendor's display name. */
  name: string;
  /** Safe HTML for the top of every page: when access ends, and how to end it. */
  banner: string;
  /** Aborts when this person's session ends, or when the store is down and a revocation could go unnoticed. */
  readonly signal: AbortSignal;
  /**
   * Lets one of the host's tokens stand for this session, wherever it is sent, and has it refused afterwards.
   * Await it before handing the token out. Declared cookies need no such call.
   */
  remember(token: string): Promise<void>;
  /** Names this request in the customer's trail, as in "Refunded order 1048". */
  describe(action: string): void;
  /** Throws an `AgentError` with the code `read_only` or `access_ended` unless support may write. Either way it is on record. */
  assertWrite(action?: string): void;
  /** Throws an `AgentError` with the code `wrong_tenant`, and puts that on record, unless this is their tenant's id. */
  assertTenant(tenantId: UserId | null | undefined): void;
}

/** What `signIn` is given. */
export interface SigningIn extends SupportUser {
  /** Puts an item in the browser's `localStorage` before the first page, as a single-page admin keeps its token. */
  keepInBrowser(name: string, value: string): void;
}

/** A token that a client has sent, or the `grantId` of the user whom it signs in, or both. */
export interface LookUp {
  token?: string | null;
  grantId?: string | null;
}

export type LookUpAnswer =
  | { state: 'active'; supportUser: SupportUser }
  /** `ended` is support's and must be refused. `none` is not support's. */
  | { state: 'ended' | 'none'; supportUser?: undefined };

/** `Headers`, or Node's object with names in lower case. */
export type AnyHeaders =
  | { get(name: string): string | null }
  | { get?: string | string[]; [name: string]: string | string[] | undefined };

/** What a bridge asks of the host. `Args` are the framework's own request objects. */
export interface HostHooks<Args extends unknown[]> {
  currentUser(...args: Args): Awaitable<SiteUser | null | undefined>;
  /** Starts the host's own session for the user that `users.create` made. Resolve once it is saved. */
  signIn?(user: SigningIn, ...args: Args): Awaitable<void>;
  signOut?(...args: Args): Awaitable<void>;
  /** For a site with tenants: whose request this is, or nothing if it is nobody's. */
  tenantOf?(...args: Args): Awaitable<Tenant | null | undefined>;
  /** For support's requests: `true` or `false` overrides the method, and `undefined` leaves it to decide. */
  isRead?(...args: Args): Awaitable<boolean | undefined>;
}

/** The hooks bound to one request, and the address that it came from. */
export interface Visit extends HostHooks<[]> {
  address?: string;
  /** Without this, the agent can neither keep answers from shared caches nor see the host's cookies leave. */
  watch?(watch: ResponseWatch): void;
  /** True if `watch` can only add headers, and never sees the host's answer. */
  blind?: boolean;
  /** For the check page. Only a bridge that cuts support's streams when access ends has this. */
  cuts?(): { sockets: SocketGuard };
}

/** How support's sockets end: with the whole server's guard, a route's, the host's own code, or not at all. */
export type SocketGuard = 'guarded' | 'byRoute' | 'gated' | 'none' | 'unguarded' | 'unknown';

/** A `Response` fits. */
export interface ResponseHead {
  status: number;
  headers: Pick<Headers, 'get' | 'getSetCookie'>;
}

/** What a bridge does with the answer to a request, whoever gives it. */
export interface ResponseWatch {
  /** Forbid shared caches to store it. */
  private?: boolean;
  /** `Set-Cookie` headers to add. */
  cookies?: string[];
  /** @deprecated The agent no longer sets it. */
  replaced?: string[];
  /** Gives the `Set-Cookie` headers to send in place of the answer's own. It may be called more than once. */
  editCookies?(head: ResponseHead): string[];
  /** Headers to leave out. */
  dropHeaders?: string[];
  /** Call with the final headers. If it gives a promise, send nothing until that resolves, or at all if it rejects. */
  onHead?(head: ResponseHead): Promise<void> | void;
}

/** A `Request` fits, and so does anything cheaper with these parts. */
export interface RequestHead {
  method: string;
  url: string;
  headers: { get(name: string): string | null };
}

/** The status to `record` when the connection ended before the host had answered. */
export const CLOSED_EARLY = 499;

/** The agent's verdict on one of the host's requests. Empty for anyone but a support user. */
export interface Admission {
  /** Send this instead of running the host's route. */
  response?: Response;
  supportUser?: SupportUser;
  /** Call with the status that the host answered, for the customer's trail. */
  record?(status: number): void;
  /** Calls `cut` when access ends. Call what it gives once the exchange is over. */
  onEnd?(cut: () => void): () => void;
  /** A header to put on the request, by which `supportUserOf` finds this same admission until `close` is called. */
  tag?: [name: string, value: string];
  close?(): void;
}

/** Hosts also use big integers and id objects, which could not be stored as they are. */
export const asUserId = (id: unknown): UserId => (typeof id === 'number' ? id : String(id));
