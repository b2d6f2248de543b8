// Shows the passkey forms where the browser can work them, and puts its answer in the form.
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
        : navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) }));
      form.elements.answer.value = JSON.stringify(credential);
      form.submit();
    } catch ({ name }) {
      problem.textContent =
        name === 'InvalidStateError'
          ? 'This device has a passkey of yours already.'
          : 'No passkey was used. Try again.';
    }
  });
}
