// Conveniences only: every page works without this file.
(() => {
  // A host's page may hold several of our fragments, each with this script.
  if (document.documentElement.hasAttribute('data-tl-ready')) return;
  document.documentElement.setAttribute('data-tl-ready', '');
  const enhanced = new WeakSet();
  const rules = [];
  const apply = ([selector, visit]) => {
    for (const element of document.querySelectorAll(selector)) {
      if (!enhanced.has(element)) visit(element);
      enhanced.add(element);
    }
  };
  const each = (...rule) => {
    rules.push(rule);
    apply(rule);
  };
  // A host that navigates without loading a page brings our fragments later.
  new MutationObserver(() => rules.forEach(apply)).observe(document.documentElement, {
    childList: true,
    subtree: true,
  });

  // The prototype's method, because a field named "action" or "submit" hides the form's own.
  each('form[data-tl-submit]', (form) => HTMLFormElement.prototype.submit.call(form));

  // Made on first need: one takes longer than all the rest of this file.
  const formats = new Map();
  function formatOf(lang) {
    const style = { dateStyle: 'medium', timeStyle: 'short' };
    try {
      return new Intl.DateTimeFormat(lang, style);
    } catch {
      // The host's `lang` is no language tag, such as `en_US`.
      return new Intl.DateTimeFormat(undefined, style);
    }
  }
  each('time[data-tl-time]', (time) => {
    const lang = time.closest('.tl[lang], html').lang || undefined;
    if (!formats.has(lang)) formats.set(lang, formatOf(lang));
    time.title = time.textContent;
    time.textContent = formats.get(lang).format(new Date(time.dateTime));
  });

  each('[data-tl-copy]', (button) => {
    const source = document.getElementById(button.dataset.tlCopy);
    const label = button.textContent;
    button.hidden = false;
    button.addEventListener('click', async () => {
      getSelection().selectAllChildren(source);
      try {
        await navigator.clipboard.writeText(source.textContent);
      } catch {
        // No clipboard over plain HTTP: the text stays selected for the keyboard.
        return;
      }
      button.textContent = button.dataset.tlDone;
      setTimeout(() => {
        button.textContent = label;
      }, 2000);
    });
  });

  each('input[data-tl-scripted]', (input) => {
    input.value = 'yes';
  });

  each('[data-tl-watch]', ({ dataset }) => {
    // A reload would cancel a form that is being sent. The pause is not for ever, since the person may stop the sending.
    let heldUntil = 0;
    addEventListener('beforeunload', () => {
      heldUntil = Date.now() + 60_000;
    });
    const timer = setInterval(async () => {
      if (document.hidden) return;
      const reply = await fetch(dataset.tlWatch, {
        headers: { accept: 'application/json' },
        redirect: 'error',
      }).catch(() => {});
      if (reply?.status === 403) clearInterval(timer);
      if (!reply?.ok || (await reply.json()).state === dataset.tlState || Date.now() < heldUntil) return;
      clearInterval(timer);
      location.reload();
    }, 2000);
  });

  each('[data-tl-opener]', (panel) => {
    const tell = (message) => window.opener?.postMessage(message, panel.dataset.tlOpener);
    if (panel.dataset.tlMessage) tell(JSON.parse(panel.dataset.tlMessage));
    panel.addEventListener('submit', ({ target }) => {
      if (target.dataset.tlAnnounce) tell({ type: target.dataset.tlAnnounce });
    });
  });
})();
