import type { ComponentChildren } from 'preact';
import { SCRIPT, STYLESHEET } from './assets.ts';
import { usePage } from './context.tsx';
import type { InlineScript } from './headers.ts';

const KEY_PATH = 'M13 11a4 4 0 1 0 0 .01M12.2 13.4 21 22m-3-3 2.5-2.5';

const ICON = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-2 -1 30 30"><rect x="-2" y="-1" width="30" height="30" rx="8" fill="#2f55d4"/><path d="${KEY_PATH}" fill="none" stroke="#fff" stroke-width="2.4" stroke-linecap="round"/></svg>`,
)}`;

export const Mark = () => <img class="tl-mark" src={ICON} alt="" width="28" height="28" />;

export function Stylesheet() {
  const { basePath, nonce, stylesheets = [] } = usePage();
  return (
    <>
      {[basePath + STYLESHEET.path, ...stylesheets].map((href) => (
        <link key={href} rel="stylesheet" href={href} nonce={nonce} />
      ))}
    </>
  );
}

export const Script = () => <script defer src={usePage().basePath + SCRIPT.path} nonce={usePage().nonce} />;

export const Inline = ({ code, value }: InlineScript) => (
  <script data-value={value} dangerouslySetInnerHTML={{ __html: code }} />
);

export function Document(props: {
  title: string;
  lang?: string;
  dir?: 'ltr' | 'rtl';
  script?: InlineScript;
  children: ComponentChildren;
}) {
  return (
    <html lang={props.lang ?? 'en'} dir={props.dir}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>{props.title}</title>
        <link rel="icon" href={ICON} />
        {props.script && <Inline {...props.script} />}
        <Stylesheet />
        <Script />
      </head>
      <body class="tl tl-page">{props.children}</body>
    </html>
  );
}

export interface NavItem {
  to: string;
  label: string;
  current?: boolean;
}

export function Nav({ label, items, tabs }: { label: string; items: NavItem[]; tabs?: boolean }) {
  const { basePath } = usePage();
  return (
    <nav class={tabs ? 'tl-tabs' : 'tl-nav'} aria-label={label}>
      {items.map((item) => (
        <a key={item.to} href={basePath + item.to} aria-current={item.current ? 'page' : undefined}>
          {item.label}
        </a>
      ))}
    </nav>
  );
}

export function TopBar({ name, children }: { name: string; children?: ComponentChildren }) {
  return (
    <header class="tl-top">
      <a class="tl-brand" href={`${usePage().basePath}/`}>
        <Mark />
        {name}
      </a>
      {children}
    </header>
  );
}
