export { buildConnector } from './app.ts';
export type { Connector } from './core/connector.ts';
export { ADMIN, roleList } from './core/roles.ts';
export { readConnectorSettings, saasUrlOf } from './core/settings.ts';
export { examineConnector } from './doctor.ts';
export { parseLicenseFile } from './help-desks/license-file.ts';
export { replaceLicenses } from './help-desks/licenses.ts';
export { exportKeys, parseKeyFile } from './keys/key-file.ts';
export {
  importKeys,
  listKeys,
  RETIRE_WARNING,
  ROTATE_WARNING,
  retireKey,
  rotateKeys,
} from './keys/keyring.ts';
export { acceptSaasKey, saasKeyStatus } from './keys/saas-key.ts';
export { checkKey } from './logins/check.ts';
export { copyConnectorToPostgres, openConnector } from './open.ts';
export { createSetupLink } from './people/people.ts';
export { openWayBackIn, setRules } from './people/rules.ts';
export { addTeam, endpointOf } from './teams/connect.ts';
export { importTeams, listTeams, removeTeam, requireTeam, saveTeam } from './teams/store.ts';
export { parseTeamFile } from './teams/team-file.ts';
