import { parseUrl, withQuery } from '@trustedlogin-node/protocol';
import {
  Card,
  Document,
  Inline,
  type InlineScript,
  type PagePolicy,
  type PageState,
  pageHeaders,
  renderDocument,
} from '@trustedlogin-node/ui';
import type { ComponentChildren } from 'preact';
import type { Settings } from '../config/settings.ts';
import type { TextName } from '../config/texts.ts';

interface Page extends PagePolicy, Omit<PageState, 'basePath'> {
  title: string;
  content: ComponentChildren;
  status?: number;
  wide?: boolean;
  /** For the link to support. */
  trouble?: Trouble;
}

export interface Trouble {
  error?: string;
  ref?: string | null;
}

/** With what went wrong and the ticket's reference, so that the vendor's form can start from them. */
export const supportLinkOf = ({ vendor, supportUrlParams }: Settings, trouble?: Trouble): string =>
  withQuery(vendor.supportUrl, { ...trouble, ...supportUrlParams });

const originOf = (url?: string) => (url ? parseUrl(url)?.origin : undefined);

export function page(settings: Settings, options: Page): Response {
  const { t, basePath, vendor, stylesheets, locale, labelOf, langAttributes } = settings;
  const links = [
    { label: t('backToSite'), url: settings.sitePath + settings.adminPath },
    { label: t('contactSupport'), url: supportLinkOf(settings, options.trouble) },
    ...settings.footerLinks.map(({ label, url }) => ({ label: labelOf(label) ?? label, url })),
  ];
  const html = renderDocument(
    { basePath, stylesheets, locale, csrfToken: options.csrfToken, refused: options.refused },
    <Document title={options.title} {...langAttributes} script={options.script}>
      <main class={options.wide ? 'tl-main' : 'tl-main tl-narrow'}>
        {options.content}
        <p class="tl-footer">
          {links.map(({ label, url }) => (
            <a key={url} href={url}>
              {label}
            </a>
          ))}
        </p>
      </main>
    </Document>,
  );

  return new Response(html, {
    status: options.status ?? 200,
    headers: pageHeaders({
      ...options,
      imageOrigin: originOf(vendor.logoUrl),
      styleOrigin: originOf(settings.stylesheetUrl),
    }),
  });
}

export function messagePage(
  settings: Settings,
  status: number,
  heading: TextName,
  ...texts: TextName[]
): Response {
  const title = settings.t(heading);
  const content = (
    <Card>
      <h1>{title}</h1>
      {texts.map((text) => (
        <p key={text}>{settings.t(text)}</p>
      ))}
    </Card>
  );
  return page(settings, { title, content, status });
}

/** An empty page that loads nothing and runs one script. */
export const scriptPage = ({ basePath, locale, langAttributes }: Settings, script: InlineScript): Response =>
  new Response(
    renderDocument(
      { basePath },
      <html lang={locale} dir={langAttributes.dir}>
        <head>
          <meta charset="utf-8" />
          <meta name="color-scheme" content="light dark" />
          <meta name="robots" content="noindex" />
          <link rel="icon" href="data:," />
        </head>
        <body>
          <Inline {...script} />
        </body>
      </html>,
    ),
    // The landing page may redirect on to another host, such as a separate admin domain.
    // An opener policy of its own would cost the browser a new process on the way to the admin area.
    { headers: pageHeaders({ script, postsElsewhere: true, keepsOpener: true }) },
  );

export function withCookies(response: Response, cookies: string[]): Response {
  for (const cookie of cookies) response.headers.append('set-cookie', cookie);
  return response;
}

/** A host's opener policy would cut a popup loose on a redirect just as on a page, so ours replaces it. */
export const redirect = (location: string): Response =>
  new Response(null, {
    status: 303,
    headers: {
      location,
      'cache-control': 'no-store',
      'cross-origin-opener-policy': 'unsafe-none',
    },
  });
