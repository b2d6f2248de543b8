/** Our additions to the protocol's own messages travel in headers, where the WordPress plugins ignore them. */
export const HEADERS = {
  teamToken: 'x-tl-token',
  hostKey: 'x-tl-host-key',
  supportUser: 'x-tl-agent',
  ended: 'x-tl-ended',
  endpoint: 'x-tl-endpoint',
  ticket: 'x-tl-ticket',
  receipt: 'x-tl-receipt',
  granted: 'x-tl-granted',
  notice: 'x-tl-notice',
  notices: 'x-tl-notices',
} as const;

/** What the ticket header may hold instead of an id. */
export const TICKET = {
  /** From a Connector: it is only looking, so no ticket opens. */
  none: 'none',
  /** From a site that takes passes: this login came by form, so it may not spend a pass's ticket. */
  form: 'form',
} as const;
