// What a test needs in place before it starts a service's process, done without a process for each step.
import { openConnector, readConnectorSettings } from '@trustedlogin-node/connector';
import { createTeam, openSaas, readSaasSettings } from '@trustedlogin-node/saas';

const using = (open, read) => async (env, work) => {
  const core = await open(read(env), { recallAddress: true, logTo: { write() {} } });
  return work(core).finally(() => core.close());
};

export const withConnector = using(openConnector, readConnectorSettings);

/** Gives the new team's keys. */
export const newTeamIn = (env, name = 'Acme') =>
  using(openSaas, readSaasSettings)(env, (core) => createTeam(core, { name }, {}));
