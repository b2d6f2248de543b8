// Encrypts and decrypts for secret links. The text and the link's key never leave this page.
(() => {
  const part = document.querySelector('[data-tl-secret]');
  const form = part.closest('form');
  const { tlSecret: task, tlMostBytes, tlVendorKey, tlLinkId } = part.dataset;
  const texts = JSON.parse(part.dataset.tlTexts);
  const [button, status] = [part.querySelector('button'), part.querySelector('p')];
  const { subtle } = crypto;
  if (!subtle) {
    status.textContent = texts.needsHttps;
    return;
  }
  button.hidden = false;
  status.textContent = '';

  class Problem extends Error {}

  const utf8 = (text) => new TextEncoder().encode(text);
  const joined = (...parts) => Uint8Array.from(parts.flatMap((each) => [...new Uint8Array(each)]));
  const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const fromBase64 = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  const toHex = (bytes) =>
    Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const fromHex = (text) => Uint8Array.from(text.match(/../g), (pair) => Number.parseInt(pair, 16));

  async function derive(material, algorithm) {
    const key = await subtle.importKey('raw', material, algorithm.name, false, ['deriveBits']);
    return subtle.deriveBits({ hash: 'SHA-256', ...algorithm }, key, 256);
  }
  const hkdf = (material, info, salt = new Uint8Array()) =>
    derive(material, { name: 'HKDF', salt, info: utf8(info) });
  const aesKey = (bits) => subtle.importKey('raw', bits, 'AES-GCM', false, ['encrypt', 'decrypt']);

  /**
   * Removes what mail, chat and clipboards change unseen: spacing, invisible characters, and the shapes of quotes and
   * dashes.
   */
  const tidied = (text) =>
    text
      .replace(/\p{Cf}/gu, '')
      .normalize('NFKC')
      .replace(/[‘’‚]/g, "'")
      .replace(/[“”„]/g, '"')
      .replace(/[\p{Pd}\u2212]+/gu, '-')
      .replace(/\s+/g, ' ')
      .trim();

  function typedPassphrase() {
    const field = form.querySelector('[type=password]');
    if (!field?.value) return '';
    const passphrase = field.dataset.tlExact ? field.value.normalize('NFKC') : tidied(field.value);
    if (!passphrase) throw new Problem(texts.blankPassphrase);
    return passphrase;
  }

  /** The Connector checks both proofs, and so limits guesses at a passphrase that it never sees. */
  async function keysOf(linkKey) {
    const passphrase = typedPassphrase();
    const stretched = passphrase
      ? await derive(utf8(passphrase), { name: 'PBKDF2', salt: linkKey, iterations: 600_000 })
      : [];
    const both = joined(linkKey, stretched);
    const proofs = { link: toHex(await hkdf(linkKey, 'link')), proof: toHex(await hkdf(both, 'proof')) };
    return { proofs, key: await aesKey(await hkdf(both, 'secret')), hasPassphrase: passphrase && 'tidied' };
  }

  /** A line break or an invisible character inside the key arrives escaped, perhaps twice. */
  const hexInAddress = () =>
    /^#+([0-9a-f]{64})/i.exec(location.hash.replace(/%(25)*[0-9a-f]{2}|=/gi, ''))?.[1];

  function keyInAddress() {
    const key = hexInAddress();
    if (!key) throw new Problem(texts.alteredKey);
    return fromHex(key);
  }

  function showProblem(text) {
    status.className = 'tl-problem';
    status.textContent = text;
  }

  const inKb = (bytes) => Math.ceil(bytes / 1024).toLocaleString(document.documentElement.lang);

  async function encryptTyped(key) {
    const text = utf8(form.querySelector('textarea').value);
    if (text.length > tlMostBytes)
      throw new Problem(
        texts.tooLarge.replace('{most}', inKb(tlMostBytes)).replace('{size}', inKb(text.length)),
      );
    const iv = crypto.getRandomValues(new Uint8Array(12));
    return joined(iv, await subtle.encrypt({ name: 'AES-GCM', iv }, key, text));
  }

  /** The fields for the text and the passphrase have no names, so no form ever holds them. */
  async function post(fields) {
    const body = new URLSearchParams([...new FormData(form), ...Object.entries(fields)]);
    const reply = await fetch(form.action, { method: 'POST', body, redirect: 'manual' });
    if (reply.type === 'opaqueredirect')
      throw new Problem(
        'Your sign-in has ended. Sign in again in another tab, copy your text, and reload this one.',
      );
    const answer = await reply.json();
    if (!reply.ok) throw new Problem(answer.message);
    return answer;
  }

  /** Each gives the text to show, if any. */
  const TASKS = {
    async create() {
      const linkKey = crypto.getRandomValues(new Uint8Array(32));
      const { proofs, key, hasPassphrase } = await keysOf(linkKey);
      const box = form.querySelector('textarea') && toBase64(await encryptTyped(key));
      const { url } = await post({ ...proofs, ...(box && { box }), ...(hasPassphrase && { hasPassphrase }) });
      return `${url}#${toHex(linkKey)}`;
    },

    async reveal() {
      const { proofs, key } = await keysOf(keyInAddress());
      const box = fromBase64((await post(proofs)).box);
      history.replaceState(null, '', location.pathname);
      const text = await subtle.decrypt({ name: 'AES-GCM', iv: box.subarray(0, 12) }, key, box.subarray(12));
      return new TextDecoder('utf-8', { ignoreBOM: true }).decode(text);
    },

    async answer() {
      const { proofs } = await keysOf(keyInAddress());
      const vendorKey = fromHex(tlVendorKey);
      const own = await subtle.generateKey('X25519', false, ['deriveBits']);
      const theirs = await subtle.importKey('raw', vendorKey, 'X25519', false, []);
      const shared = await subtle.deriveBits({ name: 'X25519', public: theirs }, own.privateKey, 256);
      const ownKey = await subtle.exportKey('raw', own.publicKey);
      const key = await aesKey(await hkdf(shared, `answer ${tlLinkId}`, joined(ownKey, vendorKey)));
      await post({ ...proofs, box: toBase64(joined(ownKey, await encryptTyped(key))) });
    },
  };

  const EXPLANATIONS = {
    NotSupportedError: texts.oldBrowser,
    OperationError: texts.damaged,
  };

  // Report a broken link now, before anyone types a secret in vain.
  if (task !== 'create' && !hexInAddress()) showProblem(texts.alteredKey);

  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    button.disabled = true;
    status.textContent = '';
    try {
      const text = await TASKS[task]();
      const result = document.querySelector('[data-tl-result]');
      if (text !== undefined) result.querySelector('code').textContent = text;
      form.remove();
      document.querySelector('[data-tl-outdated-by-result]')?.remove();
      result.hidden = false;
      result.focus();
    } catch (error) {
      showProblem(error instanceof Problem ? error.message : (EXPLANATIONS[error.name] ?? texts.noAnswer));
      button.disabled = false;
    }
  });
})();
