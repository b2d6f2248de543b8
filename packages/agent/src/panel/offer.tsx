import { Button, Checkbox, Code, Facts, Form, Hint, Notice, Select, TextArea } from '@trustedlogin-node/ui';
import type { Settings } from '../config/settings.ts';
import { durationOptions } from '../grants/durations.ts';
import { type Carried, MAX_LENGTHS } from './model.ts';
import { Guarantees, Rights } from './rights.tsx';

/** Who asks, for what and why, with the form that grants it. */
export function Offer(props: {
  settings: Settings;
  carried: Carried;
  reachable: boolean;
  diagnostics: string;
}) {
  const { settings, carried, diagnostics } = props;
  const { t, vendor, termsUrl } = settings;
  return (
    <>
      {!props.reachable && (
        <Notice tone="warn">
          {t('unreachable')} <a href={settings.supportLink}>{t('contactSupport')}</a>
        </Notice>
      )}
      <Facts
        items={[
          [t('who'), <a href={vendor.website}>{settings.displayName}</a>],
          [t('why'), t('whyText')],
          [t('reference'), carried.ref],
          [t('rights'), <Rights settings={settings} role={settings.offeredRole} />],
          [t('enforced'), <Guarantees settings={settings} />],
        ]}
      />
      {/* The diagnostics travel with the form, so what is sent is exactly what was shown. */}
      <Form action="/grant" hidden={{ ...carried, diagnostics }} announce="granting">
        <Select name="hours" label={t('duration')} options={durationOptions(settings)} />
        {settings.offerReadOnly && (
          <Checkbox name="read_only" label={t('readOnly')} hint={t('readOnlyHint')} />
        )}
        <TextArea name="message" label={t('message')} maxLength={MAX_LENGTHS.message} />
        <Checkbox name="send_diagnostics" label={t('sendDiagnostics')} />
        <details>
          <summary>{t('showDiagnostics')}</summary>
          <Code>{diagnostics}</Code>
        </details>
        {termsUrl && (
          <Hint>
            <a href={termsUrl}>{t('terms')}</a>
          </Hint>
        )}
        <Button>{t('grant')}</Button>
      </Form>
    </>
  );
}
