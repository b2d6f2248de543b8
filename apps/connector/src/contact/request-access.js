// For a vendor's contact form: opens the customer's grant page in a popup and fills in the access key.
// It is served with `grantUrlOf` before it.
(() => {
  const TEXTS = {
    address: 'Enter your site’s address, such as shop.example.com.',
    blocked: 'Your browser blocked the window. Allow pop-ups for this page and try again.',
    waiting:
      'Grant access in the window that opened. If it shows no such page, check the address and what the site runs on.',
    paste:
      'If the other window shows an access key, copy it and paste it here. If not, check the address and try again.',
    granting: 'Granting access…',
    granted: 'Access is granted, and the key is filled in.',
    revoking: 'Revoking access…',
    revoked: 'Access is revoked.',
    failed: 'Access was not granted.',
  };

  function attach(root) {
    const part = (name) => root.querySelector(`[data-tl-${name}]`);
    const say = (name, more = '') => {
      const status = part('status');
      if (status)
        status.textContent = `${root.getAttribute(`data-tl-text-${name}`) ?? TEXTS[name]} ${more}`.trim();
    };
    const setKey = (key) => {
      part('key').value = key;
      for (const type of ['input', 'change']) part('key').dispatchEvent(new Event(type, { bubbles: true }));
    };
    let popup;
    let closes;
    let watch;

    part('open').addEventListener('click', (event) => {
      event.preventDefault();
      const platform = part('platform')?.value ?? root.dataset.tlPlatform;
      const { tlRequest: namespace, tlPath: path, tlRef: ref } = root.dataset;
      const url = grantUrlOf(part('site').value, { platform, namespace, path, ref, origin: location.origin });
      if (!url) return say('address');
      // WordPress reloads the window to a sign-in form. An agent's stays open on an earlier grant, to extend or revoke it.
      closes = platform === 'wordpress';
      popup = window.open(url, '_blank', 'popup,width=680,height=860');
      if (!popup) return say('blocked');
      say('waiting');

      // A site's opener policy cuts the popup loose. From here that looks the same as closing it.
      clearInterval(watch);
      watch = setInterval(() => {
        if (!popup.closed) return;
        clearInterval(watch);
        if (part('key').value) return;
        say('paste');
        part('key').focus();
      }, 300);
    });

    addEventListener('message', ({ origin, source, data }) => {
      // Sites redirect, as to `www`, so it is the window that counts, and its origin is shown.
      if (!popup || source !== popup) return;
      const type = data?.type;
      if (type === 'granting') closes = true;
      if (type === 'granting' || type === 'revoking') say(type);
      if (type === 'grant_error') say('failed', typeof data.message === 'string' ? data.message : '');
      if (type === 'revoked' || (type === 'granted' && /^[0-9a-f]{64}$/i.test(data.key))) {
        setKey(type === 'granted' ? data.key : '');
        say(type, `(${origin})`);
        if (type === 'granted' && closes) popup.close();
      }
    });
  }

  const start = () => document.querySelectorAll('[data-tl-request]').forEach(attach);
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
})();
