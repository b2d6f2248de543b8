import { Card, Facts, isoTime, Row } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import { CHART_DAYS, type DayCount, dailyCounts } from '../audit/counts.ts';
import type { Saas } from '../core/saas.ts';
import { showTeamPage, teamOf } from '../team-scope/guard.tsx';

const SERIES = [
  { name: 'grants', style: 'tl-series-a', offset: 1 },
  { name: 'logins', style: 'tl-series-b', offset: 5 },
] as const;

const dateOf = (day: DayCount | undefined) => (day ? isoTime(day.at).slice(0, 10) : '');

function Chart({ days }: { days: DayCount[] }) {
  const peak = Math.max(...days.flatMap(({ grants, logins }) => [grants, logins]));
  const busy = days.filter(({ grants, logins }) => grants + logins > 0);
  const summary = busy.map((day) => `${dateOf(day)}: ${day.grants} grants, ${day.logins} logins`).join('; ');
  return (
    <>
      <Row>
        {SERIES.map(({ name, style }) => (
          <p key={name}>
            <span class={`tl-figure ${style}`}>
              {days.reduce((total, day) => total + day[name], 0).toLocaleString('en')}
            </span>{' '}
            {name}&emsp;
          </p>
        ))}
      </Row>
      <div>
        <svg
          class="tl-chart"
          viewBox={`0 0 ${days.length * 10} 100`}
          preserveAspectRatio="none"
          role="img"
          aria-label={`Grants and logins by day. ${summary || 'None.'}`}
        >
          {days.flatMap((day, position) =>
            SERIES.filter(({ name }) => day[name] > 0).map(({ name, style, offset }) => {
              const height = Math.max(1, Math.round((100 * day[name]) / peak));
              return (
                <rect
                  key={`${position}${name}`}
                  class={style}
                  x={position * 10 + offset}
                  y={100 - height}
                  width="3.6"
                  height={height}
                >
                  <title>{`${dateOf(day)}: ${day[name]} ${name}`}</title>
                </rect>
              );
            }),
          )}
        </svg>
        <div class="tl-row tl-spread">
          <span class="tl-hint">{dateOf(days[0])}</span>
          {peak > 0 && <span class="tl-hint">Tallest bar: {peak.toLocaleString('en')}</span>}
          <span class="tl-hint">Today (UTC)</span>
        </div>
      </div>
    </>
  );
}

export function overviewPages(scope: FastifyInstance, saas: Saas): void {
  scope.get('/', async (request, reply) => {
    const team = teamOf(request);
    return showTeamPage(
      reply,
      'Overview',
      <>
        <Card title={`The last ${CHART_DAYS} days`}>
          <Chart days={await dailyCounts(saas, team)} />
        </Card>
        <Card title="Connection">
          <Facts
            items={[
              ['SaaS URL', <code>{`${saas.settings.publicUrl}/api/v1/`}</code>],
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
