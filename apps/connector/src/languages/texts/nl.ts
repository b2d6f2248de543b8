// Dutch. A model made this translation, and no native speaker has checked it.
import type { Catalogue } from '@trustedlogin-node/ui';
import type { ENGLISH } from '../english.ts';

export const texts: Catalogue<typeof ENGLISH> = {
  needsHttps:
    'Browsers versleutelen alleen op een pagina die via HTTPS is geladen, en dat is hier niet het geval.',
  blankPassphrase: 'Een wachtwoordzin mag niet alleen uit spaties bestaan.',
  alteredKey: 'Deze link is onderweg afgebroken of gewijzigd. Kopieer de hele link, met het deel na de #.',
  tooLarge: 'Een geheim mag maximaal {most} KB zijn, en dit is {size} KB. Er is niets verzonden.',
  oldBrowser: 'Deze browser is te oud om dit te versleutelen. Gebruik een nieuwere.',
  damaged: 'Het opgeslagen geheim is beschadigd. Vraag de afzender om een nieuwe link.',
  noAnswer: 'Er kwam geen antwoord. Controleer uw verbinding en probeer het opnieuw.',
  address: 'Voer het adres van uw site in, bijvoorbeeld shop.example.com.',
  blocked:
    'Uw browser heeft het venster geblokkeerd. Sta pop-ups toe voor deze pagina en probeer het opnieuw.',
  waiting:
    'Geef toegang in het venster dat is geopend. Ziet u daar niet zo’n pagina, controleer dan het adres en waarop de site draait.',
  paste:
    'Toont het andere venster een toegangssleutel, kopieer die dan en plak hem hier. Zo niet, controleer dan het adres en probeer het opnieuw.',
  granting: 'Toegang wordt gegeven…',
  granted: 'De toegang is gegeven en de sleutel is ingevuld.',
  revoking: 'Toegang wordt ingetrokken…',
  revoked: 'De toegang is ingetrokken.',
  failed: 'Er is geen toegang gegeven.',
  revealHeading: 'U hebt een geheim ontvangen',
  opensOnce: 'Het komt van {name} en kan één keer worden geopend, tot {when}.',
  opensOften: 'Het komt van {name} en kan onbeperkt worden geopend tot {when}.',
  reveal: 'Tonen',
  secret: 'Geheim',
  passphrase: 'Wachtwoordzin',
  copy: 'Kopiëren',
  copied: 'Gekopieerd',
  copyNow: 'Kopieer het nu. Het is hier verwijderd en kan niet opnieuw worden getoond.',
  answerHeading: 'Een geheim verzenden',
  asks: '{name} van {team} vraagt erom. Uw browser versleutelt het voor dat team, en het wordt uiterlijk op {when} verwijderd.',
  askedFor: 'Gevraagd',
  send: 'Verzenden',
  sent: 'Het is verzonden. U kunt deze pagina sluiten.',
  needsScript: 'Deze pagina heeft JavaScript nodig, omdat uw browser het versleutelen doet.',
  nothingHere: 'Hier is niets',
  alteredLink:
    'Deze link is onderweg afgebroken of gewijzigd. Kopieer de hele link uit het bericht of vraag de afzender er opnieuw om.',
  gone: 'Deze link is al gebruikt, verlopen of vernietigd. Vraag de afzender om een nieuwe.',
  wrongPassphrase: {
    one: 'Die wachtwoordzin is onjuist. U hebt nog {count} poging.',
    other: 'Die wachtwoordzin is onjuist. U hebt nog {count} pogingen.',
  },
  lastPassphrase: 'Dat was de laatste poging, dus de link is vernietigd. Vraag de afzender om een nieuwe.',
  requestHeading: 'Toegang geven aan {team}',
  requestIntro: 'Dat doet u op uw eigen site. Daar ziet u wat support mag doen en kiest u voor hoelang.',
  reference: 'Referentie',
  site: 'Het adres van uw site',
  platform: 'De site draait op',
  goToSite: 'Naar mijn site',
  contactHeading: 'Contact met support',
  sample: 'Een voorbeeld van het contactformulier van een leverancier. Het verzendt niets.',
  grant: 'Toegang geven',
  accessKey: 'Toegangssleutel',
  addToForm: 'Dit aan uw eigen formulier toevoegen',
  errorHeading: 'Dat is niet gelukt',
  noSuchPage: 'Die pagina bestaat niet.',
  staleForm:
    'Dit formulier is verlopen of komt van een andere site. Laad de pagina opnieuw en probeer het nog eens.',
  tooMany: 'Te veel pogingen. Probeer het {when} opnieuw.',
  unreadable: 'Het verzoek kon niet worden gelezen. Laad de pagina opnieuw en probeer het nog eens.',
  ourFault: 'Er is aan onze kant iets misgegaan. Probeer het zo meteen opnieuw.',
};
