import { Hint } from '@trustedlogin-node/ui';
import type { Settings } from '../config/settings.ts';
import { spanInWords } from '../grants/durations.ts';
import type { Grant } from '../ledger/ledger.ts';

type Role = Pick<Grant, 'role' | 'baseRole' | 'capabilities' | 'added' | 'removed'>;

/** `view_orders`, `orders:view` and `viewOrders` become words. */
const inWords = (capability: string) =>
  capability
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_:.]+/g, ' ')
    .toLowerCase();

const labelOf = ({ capabilityLabels }: Settings, capability: string) =>
  capabilityLabels.get(capability) ?? inWords(capability);

/** The role at a glance. The same before and after granting, since a grant keeps the role as it was shown. */
export function RoleInBrief({ settings, role }: { settings: Settings; role: Role }) {
  const { t } = settings;
  const can = role.capabilities.map((capability) => labelOf(settings, capability)).join(', ');
  return (
    <p>
      {t(role.role === role.baseRole ? 'roleKept' : 'roleCloned', { role: role.baseRole })}
      {can && ` ${t('roleCan')}: ${can}.`}
    </p>
  );
}

/** The rest of what the host has declared. */
export function RoleInFull({ settings, role }: { settings: Settings; role: Role }) {
  const { t } = settings;
  const changes = [
    ...role.added.map((change) => [t('roleAdded'), ...change] as const),
    ...role.removed.map((change) => [t('roleRemoved'), ...change] as const),
  ];
  return (
    <>
      {changes.length > 0 && (
        <ul>
          {changes.map(([how, capability, reason]) => (
            <li key={capability}>
              {how} <strong>{labelOf(settings, capability)}</strong>: {reason}
            </li>
          ))}
        </ul>
      )}
      <Hint>{t('roleDeclared')}</Hint>
    </>
  );
}

/** What the agent itself sees to, whatever the role allows. */
export const Guarantees = ({
  settings: { t, locale },
  idleMinutes,
}: {
  settings: Settings;
  idleMinutes?: number | 'never';
}) => (
  <ul>
    <li>{t('enforcedEnd')}</li>
    <li>{t('enforcedTrail')}</li>
    <li>{t('enforcedNoGranting')}</li>
    {typeof idleMinutes === 'number' && (
      <li>{t('enforcedIdle', { time: spanInWords(idleMinutes, locale) })}</li>
    )}
  </ul>
);
