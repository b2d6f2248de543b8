// German. A model made this translation, and no native speaker has checked it.
import type { Catalogue } from '@trustedlogin-node/ui';
import type { ENGLISH } from '../english.ts';

export const texts: Catalogue<typeof ENGLISH> = {
  needsHttps:
    'Browser verschlüsseln nur auf Seiten, die über HTTPS geladen wurden. Bei dieser ist das nicht der Fall.',
  blankPassphrase: 'Eine Passphrase darf nicht nur aus Leerzeichen bestehen.',
  alteredKey:
    'Dieser Link wurde unterwegs gekürzt oder verändert. Kopieren Sie ihn vollständig, mit dem Teil nach dem #.',
  tooLarge: 'Ein Geheimnis darf bis zu {most} KB groß sein, dieses hat {size} KB. Es wurde nichts gesendet.',
  oldBrowser: 'Dieser Browser ist zu alt, um das zu verschlüsseln. Verwenden Sie einen neueren.',
  damaged: 'Das gespeicherte Geheimnis ist beschädigt. Bitten Sie den Absender um einen neuen Link.',
  noAnswer: 'Es kam keine Antwort. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  address: 'Geben Sie die Adresse Ihrer Website ein, etwa shop.example.com.',
  blocked:
    'Ihr Browser hat das Fenster blockiert. Erlauben Sie Pop-ups für diese Seite und versuchen Sie es erneut.',
  waiting:
    'Gewähren Sie den Zugriff im geöffneten Fenster. Falls es keine solche Seite zeigt, prüfen Sie die Adresse und womit die Website läuft.',
  paste:
    'Falls das andere Fenster einen Zugriffsschlüssel zeigt, kopieren Sie ihn und fügen Sie ihn hier ein. Andernfalls prüfen Sie die Adresse und versuchen Sie es erneut.',
  granting: 'Zugriff wird gewährt …',
  granted: 'Der Zugriff ist gewährt, und der Schlüssel ist eingetragen.',
  revoking: 'Zugriff wird widerrufen …',
  revoked: 'Der Zugriff ist widerrufen.',
  failed: 'Der Zugriff wurde nicht gewährt.',
  revealHeading: 'Ihnen wurde ein Geheimnis gesendet',
  opensOnce: 'Es stammt von {name} und lässt sich bis {when} einmal öffnen.',
  opensOften: 'Es stammt von {name} und lässt sich bis {when} beliebig oft öffnen.',
  reveal: 'Anzeigen',
  secret: 'Geheimnis',
  passphrase: 'Passphrase',
  copy: 'Kopieren',
  copied: 'Kopiert',
  copyNow: 'Kopieren Sie es jetzt. Es ist hier gelöscht und kann nicht erneut angezeigt werden.',
  answerHeading: 'Ein Geheimnis senden',
  asks: '{name} von {team} bittet darum. Ihr Browser verschlüsselt es für dieses Team, und es wird spätestens am {when} gelöscht.',
  askedFor: 'Angefragt',
  send: 'Senden',
  sent: 'Es wurde gesendet. Sie können diese Seite schließen.',
  needsScript: 'Diese Seite benötigt JavaScript, weil Ihr Browser die Verschlüsselung übernimmt.',
  nothingHere: 'Hier ist nichts',
  alteredLink:
    'Dieser Link wurde unterwegs gekürzt oder verändert. Kopieren Sie ihn vollständig aus der Nachricht oder bitten Sie den Absender erneut darum.',
  gone: 'Dieser Link wurde bereits genutzt, ist abgelaufen oder wurde vernichtet. Bitten Sie den Absender um einen neuen.',
  wrongPassphrase: {
    one: 'Diese Passphrase ist falsch. Sie haben noch {count} Versuch.',
    other: 'Diese Passphrase ist falsch. Sie haben noch {count} Versuche.',
  },
  lastPassphrase:
    'Das war der letzte Fehlversuch, daher wurde der Link vernichtet. Bitten Sie den Absender um einen neuen.',
  requestHeading: 'Zugriff für {team} gewähren',
  requestIntro:
    'Das tun Sie auf Ihrer eigenen Website. Dort sehen Sie, was der Support darf, und wählen, für wie lange.',
  reference: 'Referenz',
  site: 'Adresse Ihrer Website',
  platform: 'Sie läuft mit',
  goToSite: 'Zu meiner Website',
  contactHeading: 'Support kontaktieren',
  sample: 'Ein Beispiel für das Kontaktformular eines Anbieters. Es versendet nichts.',
  grant: 'Zugriff gewähren',
  accessKey: 'Zugriffsschlüssel',
  addToForm: 'In Ihr eigenes Formular einfügen',
  errorHeading: 'Das hat nicht funktioniert',
  noSuchPage: 'Diese Seite gibt es nicht.',
  staleForm:
    'Dieses Formular ist abgelaufen oder stammt von einer anderen Website. Laden Sie die Seite neu und versuchen Sie es erneut.',
  tooMany: 'Zu viele Versuche. Versuchen Sie es {when} erneut.',
  unreadable: 'Die Anfrage konnte nicht gelesen werden. Laden Sie die Seite neu und versuchen Sie es erneut.',
  ourFault: 'Bei uns ist etwas schiefgegangen. Versuchen Sie es gleich noch einmal.',
};
