import { isLocalUrl, TEXT_LENGTHS } from '@trustedlogin-node/protocol';
import {
  Button,
  Checkbox,
  Code,
  Facts,
  Field,
  Folded,
  Form,
  Hint,
  isolated,
  Notice,
  Select,
  TextArea,
} from '@trustedlogin-node/ui';
import { durationOptions } from '../grants/durations.ts';
import { supportLinkOf } from '../web/pages.tsx';
import type { PanelModel } from './model.ts';
import { Guarantees, RoleInBrief, RoleInFull } from './rights.tsx';

type Props = NonNullable<PanelModel['offer']> & Pick<PanelModel, 'settings' | 'carried' | 'tenant'>;

function Notes({ settings, sealed, diagnostics }: Props) {
  const { t, offerMessage, offerDiagnostics } = settings;
  // Only a sealed notice has a place for it.
  const offerContact = settings.offerContact && sealed;
  if (!offerMessage && !offerDiagnostics && !offerContact) return null;
  return (
    <Folded summary={t('addNotes')}>
      <Hint>{t(sealed ? 'notesSealed' : 'notesReadable')}</Hint>
      {offerMessage && <TextArea name="message" label={t('message')} maxLength={TEXT_LENGTHS.message} />}
      {offerContact && (
        <Field
          name="contact"
          label={t('contact')}
          hint={t('contactHint')}
          inputMode="email"
          dir="ltr"
          autocomplete="email"
          maxLength={TEXT_LENGTHS.contact}
        />
      )}
      {offerDiagnostics && (
        <>
          <Checkbox name="send_diagnostics" label={t('sendDiagnostics')} />
          <details>
            <summary>{t('showDiagnostics')}</summary>
            <Code>{diagnostics}</Code>
          </details>
        </>
      )}
    </Folded>
  );
}

/** Who asks, for what and for how long, with the one button that grants it. */
export function Offer(props: Props) {
  const { settings, carried, diagnostics, sealed, trouble } = props;
  const { t, vendor, termsUrl, offeredRole, approval, vendorName } = settings;
  return (
    <>
      {trouble && (
        <Notice tone="warn">
          {t(trouble === 'key_mismatch' ? 'unexpectedKey' : 'unreachable')}{' '}
          <a href={supportLinkOf(settings, { error: trouble, ref: carried.ref })}>{t('contactSupport')}</a>
        </Notice>
      )}
      <Facts
        items={[
          [t('who'), <a href={vendor.website}>{isolated(vendorName)}</a>],
          [t('tenant'), isolated(props.tenant?.name)],
          [t('what'), <RoleInBrief settings={settings} role={offeredRole} />],
          [t('reference'), isolated(carried.ref)],
        ]}
      />
      {/* The diagnostics travel with the form, so what is sent is exactly what was shown. */}
      <Form
        action="/grant"
        hidden={{ ...carried, diagnostics, sealed: sealed ? 'yes' : undefined }}
        announce="granting"
      >
        <div class="tl-beside">
          <Select name="hours" label={t('duration')} options={durationOptions(settings)} />
        </div>
        {settings.offerReadOnly && (
          <Checkbox name="read_only" label={t('readOnly')} hint={t('readOnlyHint')} />
        )}
        {approval === 'always' ? (
          <p>{t('approvalOn')}</p>
        ) : (
          <Checkbox
            name="approval"
            label={t('approval')}
            hint={t('approvalHint')}
            checked={approval === 'default'}
          />
        )}
        <Notes {...props} />
        <details>
          <summary>{t('details')}</summary>
          <Facts
            items={[
              [t('why'), t('whyText')],
              [t('rights'), <RoleInFull settings={settings} role={offeredRole} />],
              [t('enforced'), <Guarantees settings={settings} idleMinutes={settings.idleMinutes} />],
            ]}
          />
        </details>
        {termsUrl && (
          <Hint>
            <a href={termsUrl}>{t('terms')}</a>
          </Hint>
        )}
        <Button>{t('grant')}</Button>
      </Form>
      {isLocalUrl(settings.siteUrl) && (
        <Notice tone="warn">{t('localAddress', { address: settings.siteUrl })}</Notice>
      )}
    </>
  );
}
