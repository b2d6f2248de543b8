// Shows the passkey forms where the browser can work them, and puts its answer in the form.
(() => {
  const BYTES = ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle'];

  const base64url = (bytes) =>
    btoa(String.fromCharCode(...new Uint8Array(bytes)))
      .replaceAll('+', '-')
      .replaceAll('/', '_')
      .replaceAll('=', '');

  function transportsOf(response) {
    try {
      return response.getTransports();
    } catch {
      return undefined;
    }
  }

  /** Copied field by field, because a password manager's imitation of a credential may have a `toJSON` that throws. */
  function answerOf({ id, rawId, type, response }) {
    const fields = BYTES.filter((name) => response[name]).map((name) => [name, base64url(response[name])]);
    return JSON.stringify({
      id,
      rawId: base64url(rawId),
      type,
      response: { ...Object.fromEntries(fields), transports: transportsOf(response) },
      clientExtensionResults: {},
    });
  }

  for (const part of document.querySelectorAll('[data-tl-passkey]')) {
    const form = part.closest('form');
    const [button, problem] = [part.querySelector('button'), part.querySelector('p')];
    if (!window.PublicKeyCredential?.parseRequestOptionsFromJSON) continue;
    button.hidden = false;
    problem.textContent = '';
    form.addEventListener('submit', async (event) => {
      event.preventDefault();
      const options = JSON.parse(part.dataset.tlPasskey);
      try {
        const credential = await (options.user
          ? navigator.credentials.create({
              publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options),
            })
          : navigator.credentials.get({
              publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options),
            }));
        form.elements.answer.value = answerOf(credential);
        form.submit();
      } catch ({ name }) {
        problem.textContent =
          name === 'InvalidStateError'
            ? 'This device has a passkey of yours already.'
            : 'No passkey was used. Try again.';
      }
    });
  }
})();
