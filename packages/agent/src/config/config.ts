import type { Awaitable, GrantInfo, Tenant, UserId } from '../host.ts';
import type { AgentStore } from '../stores/store.ts';
import type { OwnTexts } from './own-texts.ts';

export interface VendorConfig {
  /** 5 to 96 letters, digits, `-` or `_`. It keeps your paths, cookies and data apart from other vendors'. */
  namespace: string;
  title: string;
  /** Your support team's name. Default: the title followed by "Support". */
  displayName?: string;
  /** The support user's address. `{hash}` becomes a value unique to the grant. */
  email: string;
  /** Where your Connector answers. */
  website: string;
  supportUrl: string;
  logoUrl?: string;
}

export interface RoleConfig {
  /** One of the host's roles. */
  name: string;
  /** What that role may do. */
  capabilities?: string[];
  /** `false` gives support the role itself, unchanged. Default `true`. */
  clone?: boolean;
  /** Capabilities to add, each with the reason that the customer is shown. */
  add?: Record<string, string>;
  /** Capabilities to take away, each with its reason. */
  remove?: Record<string, string>;
  /** Capabilities that a clone never holds, beyond those for managing users and deleting the site. */
  forbid?: string[];
  /** What the customer reads for a capability, as in `{ edit_posts: 'edit blog posts' }`. Default: its name as words. */
  labels?: Record<string, string>;
}

export interface WebhookConfig {
  url: string;
  /** Default `json`. */
  format?: 'json' | 'form';
  headers?: Record<string, string>;
}

/** For a host that wants the support user in its own tables. Removal is retried, so it may run twice. */
export interface HostUsers {
  /** Keep `grantId` with the user, and return it from `currentUser`. */
  create(account: GrantInfo & { name: string }): Awaitable<UserId>;
  /** Runs before `delete`. `heirId` is the admin who granted access. */
  reassignContent?(grant: GrantInfo, heirId: UserId): Awaitable<void>;
  /** Find the user by `grantId`: after a crash `userId` may be `null`, or the user may not exist. */
  delete(grant: GrantInfo): Awaitable<void>;
}

type FlatData = Record<string, string | number | boolean>;

/** Each as `#rrggbb`. `onAccent` is the text on a main button. */
export type Colors = Partial<Record<'accent' | 'onAccent' | 'page' | 'surface' | 'text', string>>;

/** Ready to send. The subject is one line, and all of it is plain text that may quote a support user. */
export interface Notification {
  kind: 'request' | 'login' | 'lockdown' | 'ended';
  subject: string;
  text: string;
  /** The page to act on it. It holds no secret, and asks for an admin's sign-in. */
  link: string;
  /** The admin who granted access. */
  admin: { id: UserId; name: string };
  grant: GrantInfo;
  tenant?: Tenant;
  /** The language of `subject` and `text`, if the agent has a `locale`. */
  locale?: string;
}

/** What carries the host's own sessions. Whatever support is given under these names ends with their session. */
export interface HostCredentials {
  /** A name also covers its numbered pieces and its `.sig`. */
  cookies?: string[];
  /** In requests and in answers. */
  headers?: string[];
}

export interface Logger {
  warn(message: string): void;
  error(message: string): void;
}

export interface AgentConfig {
  // These three are required. Their types let them come straight from `process.env`, since they are checked anyway.

  /** Your team's public API key. */
  apiKey: string | undefined;
  saasUrl: string | undefined;
  /** The site's public address, with its base path if it has one. */
  siteUrl: string | undefined;
  vendor: VendorConfig;
  /** Your team's secret host key, only for a site that you run yourself. Never ship it to customers. */
  hostKey?: string;
  /** Default `editor`. */
  role?: string | RoleConfig;
  /** The longest grant, from 1 to 30. Default 7. */
  lifetimeDays?: number | 'never';
  /** `false` withholds the choice of read-only access, for a site whose reads cannot be told from its writes. */
  offerReadOnly?: boolean;
  /** `false` takes the message, the diagnostics or the contact address off the grant page. */
  offerMessage?: boolean;
  offerDiagnostics?: boolean;
  offerContact?: boolean;
  /** Whether "Ask me before each login" starts unticked, starts ticked or is no choice. Default `optional`. */
  approval?: 'optional' | 'default' | 'always';
  /** How long a login waits for the customer's answer, from 1 to 1440. Default 15. */
  approvalMinutes?: number;
  /** A session ends after this long without a request, from 1 to 43200. Default 120. */
  idleMinutes?: number | 'never';
  /** Tells the customer, by whatever means the site has. It runs in the background, once, and is not retried. */
  notify?(notification: Notification): Awaitable<unknown>;
  /** Lets support log in by the customer's licence key instead of a random access key. A function is asked at each grant. */
  licenseKey?: string | ((tenant?: Tenant) => Awaitable<string | null | undefined>);
  /** Refuses to grant unless the vendor's key has this fingerprint. */
  keyFingerprint?: string;
  /** Where to fetch the vendor's public key, if not from `vendor.website`. */
  publicKeyUrl?: string;
  /** Allows plain HTTP beyond loopback, where anyone on the way can read a login. */
  allowInsecureHttp?: boolean;
  /** Where the agent's pages live, below `siteUrl`. Default `/trustedlogin/<namespace>`. */
  path?: string;
  /** Where a support user lands, below `siteUrl`. Default `/`. */
  adminPath?: string;
  /** Where to send a signed-out visitor, below `siteUrl`. `?next=` names the way back. */
  signInPath?: string;
  /** Where the host signs people out, below `siteUrl`, unless that is a usual path such as `/logout`. */
  signOutPath?: string;
  /** Refuses the login form, which only WordPress Connectors and those of release 1.0.0 still send. */
  requirePass?: boolean;
  termsUrl?: string;
  /** More places that a Go-back link may lead to and that may open the popup. */
  trustedReferrers?: string[];
  /** Addresses or CIDR ranges whose `X-Forwarded-For` is believed. */
  trustedProxies?: string[];
  footerLinks?: { label: string; url: string }[];
  /** Added to the query of links to `vendor.supportUrl`. */
  supportUrlParams?: Record<string, string>;
  /** Sent beside the envelope, where the SaaS can read it. A function is asked at each grant. */
  metaData?: FlatData | ((tenant?: Tenant) => Awaitable<FlatData>);
  /** More lines for the diagnostics that the customer may choose to send. */
  diagnostics?: (tenant?: Tenant) => Awaitable<Record<string, string>>;
  webhook?: WebhookConfig;
  /** Your own words: by language tag, or else in the language of `locale`, which for `auto` is English. */
  texts?: OwnTexts | Record<string, OwnTexts>;
  /** For the light scheme, and for the dark one. */
  colors?: Colors;
  darkColors?: Colors;
  /** A stylesheet of your own, loaded after the agent's: an address, or a path on the site. */
  stylesheetUrl?: string;
  /** A language tag, or `auto` to follow `currentUser` and then the browser. Default: English. */
  locale?: string;
  /** Default: SQLite in `trustedlogin-data/agent.db`. */
  store?: AgentStore;
  /** A secret of the site's own that encrypts the access key in the store. Default: the API key. */
  secret?: string;
  users?: HostUsers;
  credentials?: HostCredentials;
  /** How long to wait for the SaaS and the vendor's website. Default 8000. */
  timeoutMs?: number;
  enabled?: boolean;
  /** Throws where an invalid or disabled configuration would otherwise leave an inert agent. */
  strict?: boolean;
  logger?: Logger;
  /** Milliseconds since 1970. Default `Date.now`. */
  clock?: () => number;
}
