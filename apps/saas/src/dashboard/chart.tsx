import { counted, nounFor } from '@trustedlogin-node/protocol';
import { isoTime, Row, Table } from '@trustedlogin-node/ui';
import type { DayCount } from '../audit/counts.ts';

const SERIES = [
  { name: 'grants', noun: 'grant', style: 'tl-series-a', offset: 0.1 },
  { name: 'logins', noun: 'login', style: 'tl-series-b', offset: 0.5 },
] as const;

/** In pixels. Widths are percentages, so that the bars stretch and the text does not. */
const [TOP, PLOT, BOTTOM] = [20, 140, 24];
/** The share of the width that is left for the axis. */
const AXIS = 0.1;

const dateOf = ({ at }: DayCount) => isoTime(at).slice(0, 10);
const SHORT_DATE = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });
const SHORT_NUMBER = new Intl.NumberFormat('en', { notation: 'compact' });

/** The next round number, with a whole half. */
function scaleFor(peak: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(peak, 1)));
  return unit * ([2, 4, 6, 10].find((step) => step * unit >= peak) ?? 10);
}

export function Chart({ days }: { days: DayCount[] }) {
  const scale = scaleFor(Math.max(...days.flatMap(({ grants, logins }) => [grants, logins])));
  const busy = days.filter(({ grants, logins }) => grants + logins > 0);
  const percentOf = (dayCount: number) => (100 * (1 - AXIS) * dayCount) / days.length;
  const xOf = (position: number) => `${(100 * AXIS + percentOf(position)).toFixed(2)}%`;
  const yOf = (count: number) => TOP + PLOT - Math.ceil((PLOT * count) / scale);
  return (
    <>
      <Row>
        {SERIES.map(({ name, noun, style }) => {
          const total = days.reduce((sum, day) => sum + day[name], 0);
          return (
            <p key={name}>
              <span class={`tl-figure ${style}`}>{total.toLocaleString('en')}</span> {nounFor(total, noun)}
              &emsp;
            </p>
          );
        })}
      </Row>
      <svg
        class="tl-chart"
        height={TOP + PLOT + BOTTOM}
        role="img"
        aria-label="Grants and logins by day. The figures follow."
      >
        {[0, scale / 2, scale].map((count) => (
          <g key={count}>
            <line x1={xOf(0)} x2="100%" y1={yOf(count)} y2={yOf(count)} />
            <text x={xOf(0)} dx="-6" y={yOf(count) + 4} text-anchor="end">
              {SHORT_NUMBER.format(count)}
            </text>
          </g>
        ))}
        {days.map((day, position) => (
          <g key={day.at}>
            {SERIES.filter(({ name }) => day[name] > 0).map(({ name, noun, style, offset }) => (
              <rect
                key={name}
                class={style}
                x={xOf(position + offset)}
                y={yOf(day[name])}
                width={`${percentOf(0.38).toFixed(2)}%`}
                height={yOf(0) - yOf(day[name])}
              >
                <title>{`${dateOf(day)}: ${counted(day[name], noun)}`}</title>
              </rect>
            ))}
            {day.grants + day.logins > 0 && (
              <text
                class="tl-chart-value"
                x={xOf(position + 0.5)}
                y={yOf(Math.max(day.grants, day.logins)) - 5}
                text-anchor="middle"
              >
                {SHORT_NUMBER.format(Math.max(day.grants, day.logins))}
              </text>
            )}
            {(days.length - 1 - position) % 7 === 0 && (
              <text x={xOf(position + 1)} y={TOP + PLOT + 18} text-anchor="end">
                {SHORT_DATE.format(day.at)}
              </text>
            )}
          </g>
        ))}
      </svg>
      <details>
        <summary>The figures</summary>
        <Table
          columns={['Day (UTC)', 'Grants', 'Logins']}
          rows={busy
            .toReversed()
            .map((day) => [dateOf(day), day.grants.toLocaleString('en'), day.logins.toLocaleString('en')])}
          empty="Nothing has happened in these days."
        />
      </details>
    </>
  );
}
