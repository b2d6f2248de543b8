// The banner for a page that the server does not render. It shows nothing to anyone but a support user.
(() => {
  const TAG = 'trustedlogin-banner';
  const ASK_EVERY_MS = 3000;
  const base = document.currentScript.src.replace(/\/banner\.js.*/, '');
  const started = Symbol.for(`${TAG} ${base}`);
  if (window[started]) return;
  window[started] = true;

  // A constructed sheet, which no `style-src` forbids.
  const STYLES = `
    aside { position: fixed; inset: auto 0 12px; z-index: 2147483647; display: flex; flex-wrap: wrap; align-items: center;
      justify-content: center; gap: 6px 12px; box-sizing: border-box; width: fit-content; max-width: calc(100vw - 24px);
      margin: 0 auto; padding: 8px 14px; border: 1px solid #86dfac; border-radius: 12px; background: #12492d; color: #fff;
      box-shadow: 0 4px 16px #0005; font: 14px/1.4 system-ui, sans-serif; }
    aside.ended { border-color: #ffa59d; background: #7d1a14; }
    aside.folded { margin-inline-end: 12px; padding: 4px; }
    p, form { margin: 0; }
    time { font-variant-numeric: tabular-nums; }
    button { min-height: 28px; padding: 2px 10px; border: 1px solid #fffa; border-radius: 8px; background: none; color: inherit;
      font: inherit; cursor: pointer; }
    :focus-visible { outline: 2px solid #fff; outline-offset: 2px; }
    .folded > :not(button), .ended form, .ended time { display: none; }`;

  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  function timeLeft(ms, locale) {
    const seconds = Math.max(0, Math.floor(ms / 1000));
    // In other languages the narrowest units are cryptic, or English.
    const style = /^en\b/.test(locale) ? 'narrow' : 'short';
    const format = (unit, count) =>
      new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: style }).format(count);
    const parts = [
      ['day', Math.floor(seconds / 86_400)],
      ['hour', Math.floor(seconds / 3600) % 24],
      ['minute', Math.floor(seconds / 60) % 60],
      ['second', seconds % 60],
    ];
    const first = parts.findIndex(([, count]) => count > 0);
    const shown = parts.slice(first).slice(0, 3);
    return new Intl.ListFormat(locale, { type: 'unit', style }).format(shown.map((part) => format(...part)));
  }

  /** The choice lasts for the tab, where the browser lets a page keep anything. */
  function folding(next) {
    try {
      if (next !== undefined) sessionStorage.setItem(TAG, next);
      return sessionStorage.getItem(TAG) === 'true';
    } catch {
      return next ?? false;
    }
  }

  function show({ readOnly, tenant, banner: { texts, locale, dir, form } }) {
    const action = (path, label) =>
      make(
        'form',
        { method: 'post', action: base + path },
        ...Object.entries(form).map(([name, value]) => make('input', { type: 'hidden', name, value })),
        make('button', {}, label),
      );
    const message = make(
      'p',
      { role: 'status' },
      texts.bannerShort,
      ...(tenant ? [' · ', make('bdi', {}, tenant.name)] : []),
      readOnly ? ` (${texts.readOnly})` : '',
    );
    const time = make('time');
    const toggle = make('button', { type: 'button' });
    const bar = make('aside', { ariaLabel: texts.title, popover: 'manual' }, message, time);
    if (dir) Object.assign(bar, { lang: locale, dir });
    bar.append(action('/sign-out', texts.signOut), action('/end', texts.endAccess), toggle);
    const fold = (folded) => {
      bar.classList.toggle('folded', folded);
      Object.assign(toggle, {
        textContent: folded ? texts.title : texts.bannerFold,
        ariaExpanded: String(!folded),
      });
    };
    toggle.addEventListener('click', () => fold(folding(!bar.classList.contains('folded'))));
    fold(folding());

    const host = make(TAG);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    Object.assign(host.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet] }).append(bar);
    return {
      tick(leftMs) {
        // Apps replace the body, and the top layer is above any z-index of theirs.
        if (!host.isConnected) document.body.append(host);
        if (bar.showPopover && !bar.matches(':popover-open')) bar.showPopover();
        time.textContent =
          leftMs === undefined ? '' : texts.bannerLeft.replace('{left}', timeLeft(leftMs, locale));
      },
      end() {
        message.textContent = texts.endedHeading;
        bar.classList.add('ended');
        fold(false);
      },
    };
  }

  let banner;
  let endsAt;
  const tick = () => banner.tick(endsAt === undefined ? undefined : endsAt - Date.now());

  async function ask() {
    const status = await fetch(`${base}/status`, {
      headers: { accept: 'application/json' },
      credentials: 'include',
    })
      .then((reply) => reply.json())
      .catch(() => ({}));
    if (status.state === 'active') {
      // By the site's clock, not the browser's.
      endsAt = status.expiresAt
        ? Date.now() + Date.parse(status.expiresAt) - Date.parse(status.now)
        : undefined;
      if (!banner) setInterval(tick, 1000);
      banner ??= show(status);
      tick();
    } else if (status.state) {
      banner?.end();
      return;
    }
    if (banner) setTimeout(ask, ASK_EVERY_MS);
  }

  if (document.body) ask();
  else document.addEventListener('DOMContentLoaded', ask);
})();
