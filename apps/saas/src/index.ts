export { buildSaas } from './app.ts';
export { factsOf } from './audit/facts.ts';
export { listEvents } from './audit/search.ts';
export { copySaasToPostgres } from './copy.ts';
export type { AuditEvent } from './core/event-index.ts';
export type { Saas } from './core/saas.ts';
export { readSaasSettings } from './core/settings.ts';
export type { Team } from './core/team.ts';
export { TEAM_CACHE_MS } from './core/team-cache.ts';
export { deleteTeam, purgeTeamNow } from './deletion/delete-team.ts';
export { examineSaas } from './doctor.ts';
export { moveEnvelopesToVault } from './envelopes/move.ts';
export { envelopesInVault } from './envelopes/rotation.ts';
export { listLiveGrants } from './grants/store.ts';
export { inviteMember } from './members/members.ts';
export { openSaas } from './open.ts';
export { memberRole } from './team-scope/membership.ts';
export {
  type HostBudget,
  hostBudget,
  hostBudgetOf,
  makeHostKey,
  removeHostKey,
  replaceHostKey,
  retireHostKey,
  setHostBudget,
} from './teams/host-key.ts';
export { isPaused, pauseTeam, resumeTeam } from './teams/pause.ts';
export { listTeams, requireTeam } from './teams/store.ts';
export { createTeam, rotateKeys, setEndpoint, setTickets } from './teams/teams.ts';
