import { showCard } from '@trustedlogin-node/service';
import { Code, Hint } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import type { Connector } from '../core/connector.ts';
import { CONTACT_SCRIPT_TEXTS, type Translate, textsFor } from '../languages/english.ts';
import { translatorFor } from '../languages/speak.ts';
import { grantUrlOf } from './grant-url.ts';
import script from './request-access.js?raw';

const SCRIPT_PATH = '/request-access.js';

const markupFor = (namespace: string, scriptUrl: string) => `<div data-tl-request="${namespace}">
  <label>Your site <input data-tl-site></label>
  <button type="button" data-tl-open>Grant access</button>
  <label>Access key <input name="access_key" data-tl-key></label>
  <p data-tl-status role="status"></p>
</div>
<script defer src="${scriptUrl}"></script>`;

function SampleForm({ t, namespace, scriptUrl }: { t: Translate; namespace: string; scriptUrl: string }) {
  return (
    <>
      <Hint>{t('sample')}</Hint>
      <div class="tl-stack" data-tl-request={namespace} data-tl-ref="sample-ticket">
        <div class="tl-inline">
          <div class="tl-field">
            <label for="site">{t('site')}</label>
            <input id="site" dir="ltr" inputMode="url" autocomplete="url" data-tl-site />
          </div>
          <div class="tl-field">
            <label for="platform">{t('platform')}</label>
            <select id="platform" data-tl-platform>
              <option value="node">Node</option>
              <option value="wordpress">WordPress</option>
            </select>
          </div>
        </div>
        <button type="button" class="tl-button tl-primary" data-tl-open>
          {t('grant')}
        </button>
        <div class="tl-field">
          <label for="access-key">{t('accessKey')}</label>
          <input id="access-key" dir="ltr" name="access_key" autocomplete="off" data-tl-key />
          <p class="tl-hint" role="status" data-tl-status />
        </div>
      </div>
      <details>
        <summary>{t('addToForm')}</summary>
        <Code>{markupFor(namespace, scriptUrl)}</Code>
      </details>
    </>
  );
}

export function contactPages(pages: FastifyInstance, { settings }: Connector): void {
  pages.get(SCRIPT_PATH, async (request, reply) => {
    const t = await translatorFor(request, Object(request.query).lang);
    const language = { lang: t.locale, dir: t.dir, texts: textsFor(t, CONTACT_SCRIPT_TEXTS) };
    return reply
      .type('text/javascript; charset=utf-8')
      .headers({
        'cache-control': 'public, max-age=3600',
        vary: 'Accept-Language',
        'cross-origin-resource-policy': 'cross-origin',
      })
      .send(
        `{\nconst grantUrlOf = ${grantUrlOf};\nconst language = ${JSON.stringify(language)};\n${script}}\n`,
      );
  });

  const namespace = settings.contactNamespace;
  if (!namespace) return;
  pages.get('/contact', async (request, reply) => {
    const t = await translatorFor(request);
    return showCard(
      reply,
      t('contactHeading'),
      <>
        <SampleForm t={t} namespace={namespace} scriptUrl={settings.publicUrl + SCRIPT_PATH} />
        <script defer src={settings.basePath + SCRIPT_PATH} />
      </>,
      { keepsOpener: true, language: t },
    );
  });
}
