// Inside a help desk's frame: asks the desk's page about the ticket, and then the Connector about its grants.
(() => {
  const sidebar = document.querySelector('[data-tl-frame]');
  const { tlFrame: frame, tlDesk: desk, tlParent: parentOrigin, tlAsk } = sidebar.dataset;
  const tell = (message) => parent.postMessage(message, parentOrigin);

  function listen(hear) {
    addEventListener('message', ({ origin, source, data }) => {
      if (origin !== parentOrigin || source !== parent) return;
      try {
        hear(typeof data === 'string' ? JSON.parse(data) : data);
      } catch {
        // The desk says much that is not for us.
      }
    });
  }

  /** Each calls `show` with the ticket, and gives the function that sets the frame's height. */
  const DESKS = {
    'helpscout-app'(show) {
      const names = { iframeId: window.name, appId: window.name.replace(/^app-/, '') };
      listen(({ type, customer, conversation }) => {
        if (type === 'SEND_APP_CONTEXT')
          show({ emails: customer?.emails?.map(({ value }) => value), reference: conversation?.number });
      });
      tell({ type: 'GET_APP_CONTEXT', ...names });
      return (value) => tell({ type: 'SET_APP_HEIGHT', value, ...names });
    },

    zendesk(show) {
      const appGuid = new URLSearchParams(location.search).get('app_guid');
      const send = (message) => tell(JSON.stringify({ ...message, appGuid, instanceGuid: appGuid }));
      const [EMAIL, ID] = ['ticket.requester.email', 'ticket.id'];
      listen(({ key, id, result }) => {
        if (key === 'zaf.app.registered') send({ id: 1, request: 'get', params: [EMAIL, ID] });
        if (id === 1) show({ emails: result?.[EMAIL], reference: result?.[ID] });
      });
      send({ key: 'iframe.handshake', message: { version: '2.0.0' } });
      return (height) =>
        send({ id: 2, request: 'invoke', params: { resize: [{ width: '100%', height: `${height}px` }] } });
    },
  };

  const silence = setTimeout(() => {
    sidebar.textContent = 'The help desk has not said which ticket this is. Reload the page.';
  }, 8000);

  let first;
  let last;

  const setHeight = DESKS[desk](async (ticket) => {
    clearTimeout(silence);
    // Help Scout resends the ticket at every change, even after this frame's time to ask the Connector has run out.
    if (JSON.stringify(ticket) === last) return;
    last = JSON.stringify(ticket);
    first ??= ticket;
    const asked = last;
    let html = 'This sidebar was opened for another conversation. Reload the page.';
    try {
      const body = JSON.stringify({ frame, ...ticket });
      if (ticket.reference === first.reference)
        ({ html } = await (await fetch(tlAsk, { method: 'POST', body })).json());
    } catch {
      html = 'The Connector did not answer. Reload the page.';
    }
    if (asked !== last) return;
    // The Connector renders it, with every text escaped.
    sidebar.innerHTML = html;
    setHeight(sidebar.offsetHeight);
  });
})();
