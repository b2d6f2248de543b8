export { type Agent, createAgent, type PanelRequest } from './agent.ts';
export type { AgentBridge } from './bridge.ts';
export type {
  AgentConfig,
  Colors,
  HostCredentials,
  HostUsers,
  Logger,
  Notification,
  RoleConfig,
  VendorConfig,
  WebhookConfig,
} from './config/config.ts';
export type { OwnTexts, Texts } from './config/own-texts.ts';
export { AgentError, type AgentErrorCode } from './errors.ts';
export type { AgentEvents } from './events.ts';
export type {
  Admission,
  AnyHeaders,
  Awaitable,
  GrantInfo,
  HostHooks,
  LookUp,
  LookUpAnswer,
  RequestHead,
  ResponseHead,
  ResponseWatch,
  SigningIn,
  SiteUser,
  SupportUser,
  Tenant,
  UserId,
  Visit,
} from './host.ts';
export type {
  AccessReply,
  AccessState,
  ApiRoutes,
  GrantChoices,
  GrantState,
  Offer,
  RequestState,
  SessionState,
  TrailLine,
  TrailPage,
  TrailQuery,
} from './state.ts';
export { mysqlStore, postgresStore, sqliteStore } from './stores/own-stores.ts';
export type { AgentStore, LogEntry } from './stores/store.ts';
export type { RefusalCode } from './web/refusals.ts';
