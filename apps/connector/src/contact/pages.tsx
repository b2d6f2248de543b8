import { showCard } from '@trustedlogin-node/service';
import { Code, Hint } from '@trustedlogin-node/ui';
import type { FastifyInstance } from 'fastify';
import type { Connector } from '../core/connector.ts';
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

function SampleForm({ namespace, scriptUrl }: { namespace: string; scriptUrl: string }) {
  return (
    <>
      <Hint>A sample of a vendor’s contact form. It sends nothing anywhere.</Hint>
      <div class="tl-stack" data-tl-request={namespace} data-tl-ref="sample-ticket">
        <div class="tl-inline">
          <div class="tl-field">
            <label for="site">Your site’s address</label>
            <input id="site" inputMode="url" autocomplete="url" data-tl-site />
          </div>
          <div class="tl-field">
            <label for="platform">It runs on</label>
            <select id="platform" data-tl-platform>
              <option value="node">Node</option>
              <option value="wordpress">WordPress</option>
            </select>
          </div>
        </div>
        <button type="button" class="tl-button tl-primary" data-tl-open>
          Grant access
        </button>
        <div class="tl-field">
          <label for="access-key">Access key</label>
          <input id="access-key" name="access_key" autocomplete="off" data-tl-key />
          <p class="tl-hint" role="status" data-tl-status />
        </div>
      </div>
      <details>
        <summary>Add this to your own form</summary>
        <Code>{markupFor(namespace, scriptUrl)}</Code>
      </details>
    </>
  );
}

export function contactPages(pages: FastifyInstance, { settings }: Connector): void {
  pages.get(SCRIPT_PATH, (_request, reply) =>
    reply
      .type('text/javascript; charset=utf-8')
      .headers({ 'cache-control': 'public, max-age=3600', 'cross-origin-resource-policy': 'cross-origin' })
      .send(`{\nconst grantUrlOf = ${grantUrlOf};\n${script}}\n`),
  );

  const namespace = settings.contactNamespace;
  if (!namespace) return;
  pages.get('/contact', (_request, reply) =>
    showCard(
      reply,
      'Contact support',
      <>
        <SampleForm namespace={namespace} scriptUrl={settings.publicUrl + SCRIPT_PATH} />
        <script defer src={settings.basePath + SCRIPT_PATH} />
      </>,
      { keepsOpener: true },
    ),
  );
}
