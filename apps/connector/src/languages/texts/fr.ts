// French. A model made this translation, and no native speaker has checked it.
import type { Catalogue } from '@trustedlogin-node/ui';
import type { ENGLISH } from '../english.ts';

export const texts: Catalogue<typeof ENGLISH> = {
  needsHttps:
    'Les navigateurs ne chiffrent que sur une page reçue en HTTPS, ce qui n’est pas le cas de celle-ci.',
  blankPassphrase: 'Une phrase secrète ne peut pas contenir que des espaces.',
  alteredKey:
    'Ce lien a été tronqué ou modifié en chemin. Copiez-le en entier, avec la partie qui suit le #.',
  tooLarge: 'Un secret peut faire jusqu’à {most} Ko, et celui-ci fait {size} Ko. Rien n’a été envoyé.',
  oldBrowser: 'Ce navigateur est trop ancien pour ce chiffrement. Utilisez-en un plus récent.',
  damaged: 'Le secret enregistré est endommagé. Demandez un nouveau lien à son expéditeur.',
  noAnswer: 'Aucune réponse n’est arrivée. Vérifiez votre connexion et réessayez.',
  address: 'Saisissez l’adresse de votre site, par exemple shop.example.com.',
  blocked:
    'Votre navigateur a bloqué la fenêtre. Autorisez les fenêtres pop-up pour cette page et réessayez.',
  waiting:
    'Accordez l’accès dans la fenêtre qui s’est ouverte. Si elle n’affiche pas cette page, vérifiez l’adresse et la plateforme du site.',
  paste:
    'Si l’autre fenêtre affiche une clé d’accès, copiez-la et collez-la ici. Sinon, vérifiez l’adresse et réessayez.',
  granting: 'Octroi de l’accès…',
  granted: 'L’accès est accordé et la clé est renseignée.',
  revoking: 'Révocation de l’accès…',
  revoked: 'L’accès est révoqué.',
  failed: 'L’accès n’a pas été accordé.',
  revealHeading: 'Un secret vous a été envoyé',
  opensOnce: 'Il vient de {name} et peut être ouvert une seule fois, jusqu’au {when}.',
  opensOften: 'Il vient de {name} et peut être ouvert autant de fois que vous voulez, jusqu’au {when}.',
  reveal: 'Afficher',
  secret: 'Secret',
  passphrase: 'Phrase secrète',
  copy: 'Copier',
  copied: 'Copié',
  copyNow: 'Copiez-le maintenant. Il est supprimé ici et ne pourra plus être affiché.',
  answerHeading: 'Envoyer un secret',
  asks: '{name} ({team}) vous le demande. Votre navigateur le chiffre pour cette équipe, et il sera supprimé au plus tard le {when}.',
  askedFor: 'Demandé',
  send: 'Envoyer',
  sent: 'Il est envoyé. Vous pouvez fermer cette page.',
  needsScript: 'Cette page nécessite JavaScript, car c’est votre navigateur qui effectue le chiffrement.',
  nothingHere: 'Il n’y a rien ici',
  alteredLink:
    'Ce lien a été tronqué ou modifié en chemin. Copiez-le en entier depuis le message, ou redemandez-le à son expéditeur.',
  gone: 'Ce lien a déjà servi, a expiré ou a été détruit. Demandez-en un nouveau à son expéditeur.',
  wrongPassphrase: {
    one: 'Cette phrase secrète est incorrecte. Il vous reste {count} essai.',
    other: 'Cette phrase secrète est incorrecte. Il vous reste {count} essais.',
  },
  lastPassphrase:
    'C’était le dernier essai\u00a0: le lien est détruit. Demandez-en un nouveau à son expéditeur.',
  requestHeading: 'Accorder l’accès à {team}',
  requestIntro:
    'Cela se fait sur votre propre site, où vous voyez ce que le support peut faire et choisissez pour combien de temps.',
  reference: 'Référence',
  site: 'Adresse de votre site',
  platform: 'Il fonctionne avec',
  goToSite: 'Aller sur mon site',
  contactHeading: 'Contacter le support',
  sample: 'Un exemple de formulaire de contact d’un éditeur. Il n’envoie rien.',
  grant: 'Accorder l’accès',
  accessKey: 'Clé d’accès',
  addToForm: 'Ajouter ceci à votre propre formulaire',
  errorHeading: 'Cela n’a pas fonctionné',
  noSuchPage: 'Cette page n’existe pas.',
  staleForm: 'Ce formulaire a expiré ou provient d’un autre site. Rechargez la page et réessayez.',
  tooMany: 'Trop de tentatives. Réessayez {when}.',
  unreadable: 'La requête n’a pas pu être lue. Rechargez la page et réessayez.',
  ourFault: 'Une erreur s’est produite de notre côté. Réessayez dans un instant.',
};
