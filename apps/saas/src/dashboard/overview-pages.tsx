import { Card, Facts } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import { CHART_DAYS, dailyCounts } from '../audit/counts.ts';
import type { Saas } from '../core/saas.ts';
import { teamOf } from '../team-scope/guard.ts';
import { showTeamPage } from '../team-scope/page.tsx';
import { Chart } from './chart.tsx';
import { apiUrlOf, FirstSteps, progressOf } from './first-steps.tsx';

export function overviewPages(scope: FastifyInstance, saas: Saas): void {
  scope.get('/', async (request, reply) => {
    const team = teamOf(request);
    const progress = await progressOf(saas, team);
    return showTeamPage(
      reply,
      'Overview',
      <>
        {!progress.loggedIn && <FirstSteps saas={saas} team={team} granted={progress.granted} />}
        <Card title={`The last ${CHART_DAYS} days`}>
          <Chart days={await dailyCounts(saas, team)} />
        </Card>
        <Card title="Connection">
          <Facts
            items={[
              ['SaaS URL', <code>{apiUrlOf(saas)}</code>],
              [
                'Connector',
                team.endpoint ? (
                  <code>{team.endpoint}</code>
                ) : (
                  'None has connected yet. Enter this team’s keys in your Connector, under Teams.'
                ),
              ],
              ['Login tickets', team.ticketsRequired ? 'On' : 'Off'],
            ]}
          />
        </Card>
      </>,
    );
  });
}
