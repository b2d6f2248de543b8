// What the Connector says to customers. Its staff pages are in English alone.
import { type Translator, translator } from '@trustedlogin-node/ui';

/** For the script of a secret link's page. */
export const SECRET_SCRIPT_TEXTS = {
  needsHttps: 'Browsers encrypt only on a page that came over HTTPS, and this one did not.',
  blankPassphrase: 'A passphrase needs more than spaces.',
  alteredKey: 'This link was cut short or altered on its way. Copy it whole, with the part after the #.',
  tooLarge: 'A secret may be up to {most} KB, and this is {size} KB. Nothing was sent.',
  oldBrowser: 'This browser is too old to encrypt this. Use a newer one.',
  damaged: 'The stored secret is damaged. Ask its sender for a new link.',
  noAnswer: 'No answer came. Check your connection, and try again.',
};

/** For the script of a vendor's contact form, where `data-tl-text-<name>` replaces one. */
export const CONTACT_SCRIPT_TEXTS = {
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

export const ENGLISH = {
  ...SECRET_SCRIPT_TEXTS,
  ...CONTACT_SCRIPT_TEXTS,

  revealHeading: 'You have been sent a secret',
  opensOnce: 'It is from {name}, and opens once, until {when}.',
  opensOften: 'It is from {name}, and opens any number of times until {when}.',
  reveal: 'Reveal',
  secret: 'Secret',
  passphrase: 'Passphrase',
  copy: 'Copy',
  copied: 'Copied',
  copyNow: 'Copy it now. It is deleted here, and cannot be shown again.',
  answerHeading: 'Send a secret',
  asks: '{name} of {team} asks for it. Your browser encrypts it for that team, and it is deleted by {when}.',
  askedFor: 'Asked for',
  send: 'Send',
  sent: 'It is sent. You can close this page.',
  needsScript: 'This page needs JavaScript, because your browser does the encrypting.',
  nothingHere: 'Nothing is here',
  alteredLink:
    'This link was cut short or altered on its way. Copy it whole from the message, or ask its sender for it again.',
  gone: 'This link has been used, has expired or was destroyed. Ask its sender for a new one.',
  wrongPassphrase: 'That passphrase is wrong. Tries left: {count}.',
  lastPassphrase:
    'That was the last wrong passphrase, so the link is destroyed. Ask its sender for a new one.',

  requestHeading: 'Grant access to {team}',
  requestIntro: 'You do that on your own site, where you see what support may do and choose for how long.',
  reference: 'Reference',
  site: 'Your site’s address',
  platform: 'It runs on',
  goToSite: 'Go to my site',
  contactHeading: 'Contact support',
  sample: 'A sample of a vendor’s contact form. It sends nothing anywhere.',
  grant: 'Grant access',
  accessKey: 'Access key',
  addToForm: 'Add this to your own form',

  errorHeading: 'That did not work',
  noSuchPage: 'There is no such page.',
  staleForm: 'This form has expired or came from another site. Reload the page and try again.',
  tooMany: 'Too many attempts. Try again {when}.',
  unreadable: 'The request could not be read. Reload the page and try again.',
  ourFault: 'Something went wrong on our side. Try again in a moment.',
};

export type TextName = keyof typeof ENGLISH;

export type Translate = Translator<TextName>;

export const inEnglish: Translate = translator(ENGLISH);

/** A script's texts, with their placeholders left for it to fill in. */
export const textsFor = (t: Translate, english: Partial<typeof ENGLISH>): Record<string, string> =>
  Object.fromEntries((Object.keys(english) as TextName[]).map((name) => [name, t(name)]));
