// For a vendor's contact form: opens the customer's grant page in a popup and fills in the access key.
// It is served with `grantUrlOf` and `language` before it.
(() => {
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  function attach(root) {
    const part = (name) => root.querySelector(`[data-tl-${name}]`);
    const say = (name, more = '') => {
      const status = part('status');
      const own = root.getAttribute(`data-tl-text-${name}`);
      // The vendor's own words are in their page's language, which need not be this script's.
      const { lang, dir, texts } = language;
      const words = make(
        'bdi',
        own === null ? { lang, dir, textContent: texts[name] } : { textContent: own },
      );
      status?.replaceChildren(words, ...(more ? [' ', make('bdi', { textContent: more })] : []));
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
      // Close WordPress's popup once it gives the key, or it reloads to a sign-in form. An agent's closes only after
      // a new grant, so that the customer can extend or revoke an earlier one there.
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
      // A site may redirect, as to `www`, so the sender is checked by its window. Its origin is shown to the
      // customer.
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
