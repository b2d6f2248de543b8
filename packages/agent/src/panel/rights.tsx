import { Hint } from '@trustedlogin-node/ui';
import type { Settings } from '../config/settings.ts';
import type { Grant } from '../ledger/ledger.ts';

type Role = Pick<Grant, 'role' | 'baseRole' | 'capabilities' | 'added' | 'removed'>;

/** `view_orders`, `orders:view` and `viewOrders` become words. */
const inWords = (capability: string) =>
  capability
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_:.]+/g, ' ')
    .toLowerCase();

/** What the host has declared. The same before and after granting, since a grant keeps the role as it was shown. */
export function Rights({ settings: { t, capabilityLabels }, role }: { settings: Settings; role: Role }) {
  const label = (capability: string) => capabilityLabels.get(capability) ?? inWords(capability);
  const changes = [
    ...role.added.map((change) => [t('roleAdded'), ...change] as const),
    ...role.removed.map((change) => [t('roleRemoved'), ...change] as const),
  ];
  return (
    <>
      <p>{t(role.role === role.baseRole ? 'roleKept' : 'roleCloned', { role: role.baseRole })}</p>
      {role.capabilities.length > 0 && (
        <p>{`${t('roleCan')}: ${role.capabilities.map(label).join(', ')}.`}</p>
      )}
      {changes.length > 0 && (
        <ul>
          {changes.map(([how, capability, reason]) => (
            <li key={capability}>
              {how} <strong>{label(capability)}</strong>: {reason}
            </li>
          ))}
        </ul>
      )}
      <Hint>{t('roleDeclared')}</Hint>
    </>
  );
}

/** What the agent itself sees to, whatever the role allows. */
export const Guarantees = ({ settings: { t }, readOnly }: { settings: Settings; readOnly?: boolean }) => (
  <ul>
    {readOnly && (
      <li>
        <strong>{t('readOnly')}.</strong> {t('readOnlyHint')}
      </li>
    )}
    <li>{t('enforcedEnd')}</li>
    <li>{t('enforcedTrail')}</li>
    <li>{t('enforcedNoGranting')}</li>
  </ul>
);
