import { Hint, isolated } from '@trustedlogin-node/ui';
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

const nameOf = ({ capabilityLabels, labelOf }: Settings, capability: string) =>
  labelOf(capability) ?? capabilityLabels.get(capability) ?? inWords(capability);

/** The role at a glance. The same before and after granting, since a grant keeps the role as it was shown. */
export function RoleInBrief({ settings, role }: { settings: Settings; role: Role }) {
  const { t, labelOf } = settings;
  const capabilities = role.capabilities.map((capability) => nameOf(settings, capability));
  return (
    <p>
      {t(role.role === role.baseRole ? 'roleKept' : 'roleCloned', {
        role: labelOf(role.baseRole) ?? role.baseRole,
      })}
      {capabilities.length > 0 && ` ${t('roleIncludes', { capabilities })}`}
    </p>
  );
}

/** The rest of what the host has declared. */
export function RoleInFull({ settings, role }: { settings: Settings; role: Role }) {
  const { t, labelOf } = settings;
  const changes = [
    ...role.added.map((change) => ['roleAddedFor', ...change] as const),
    ...role.removed.map((change) => ['roleRemovedFor', ...change] as const),
  ];
  return (
    <>
      {changes.length > 0 && (
        <ul>
          {changes.map(([how, capability, reason]) => (
            <li key={capability}>
              {t.rich(how, {
                capability: <strong>{isolated(nameOf(settings, capability))}</strong>,
                reason: labelOf(reason) ?? reason,
              })}
            </li>
          ))}
        </ul>
      )}
      <Hint>{t('roleDeclared')}</Hint>
    </>
  );
}

/** The limits that the agent enforces itself, whatever the role allows. */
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
