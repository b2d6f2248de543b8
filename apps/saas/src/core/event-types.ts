/** Each kind of audit event, with its name on the dashboard. */
export const EVENT_LABELS = {
  'grant.created': 'Access granted',
  'grant.extended': 'Access extended',
  'grant.revoked': 'Access revoked',
  'grant.expired': 'Access expired',
  'grant.cleared': 'Unused grants cleared',
  'envelope.fetched': 'Envelope fetched',
  'envelope.refused': 'Envelope refused',
  'login.allowed': 'Login allowed',
  'login.refused': 'Login refused',
  'login.failed': 'Failed login reported',
  'sessions.ended': 'A person’s sessions ended',
  'brute_force.reported': 'Brute force reported',
  'team.created': 'Team created',
  'team.paused': 'Logins paused',
  'team.resumed': 'Logins resumed',
  'team.keys_rotated': 'Keys rotated',
  'team.changed': 'Settings changed',
  'team.members_changed': 'Members changed',
} as const;

export type EventType = keyof typeof EVENT_LABELS;
