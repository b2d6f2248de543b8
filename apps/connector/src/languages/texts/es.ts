// Spanish. A model made this translation, and no native speaker has checked it.
import type { Catalogue } from '@trustedlogin-node/ui';
import type { ENGLISH } from '../english.ts';

export const texts: Catalogue<typeof ENGLISH> = {
  needsHttps: 'Los navegadores solo cifran en páginas recibidas por HTTPS, y esta no lo es.',
  blankPassphrase: 'Una frase de contraseña no puede tener solo espacios.',
  alteredKey:
    'Este enlace se ha cortado o alterado por el camino. Cópielo entero, con la parte que sigue a #.',
  tooLarge: 'Un secreto puede ocupar hasta {most} KB, y este ocupa {size} KB. No se ha enviado nada.',
  oldBrowser: 'Este navegador es demasiado antiguo para cifrar esto. Use uno más reciente.',
  damaged: 'El secreto guardado está dañado. Pida un enlace nuevo a quien lo envió.',
  noAnswer: 'No ha llegado ninguna respuesta. Compruebe su conexión e inténtelo de nuevo.',
  address: 'Escriba la dirección de su sitio, por ejemplo shop.example.com.',
  blocked:
    'Su navegador ha bloqueado la ventana. Permita las ventanas emergentes en esta página e inténtelo de nuevo.',
  waiting:
    'Conceda el acceso en la ventana que se ha abierto. Si no muestra esa página, compruebe la dirección y la plataforma del sitio.',
  paste:
    'Si la otra ventana muestra una clave de acceso, cópiela y péguela aquí. Si no, compruebe la dirección e inténtelo de nuevo.',
  granting: 'Concediendo el acceso…',
  granted: 'Se ha concedido el acceso y se ha rellenado la clave.',
  revoking: 'Revocando el acceso…',
  revoked: 'Se ha revocado el acceso.',
  failed: 'No se ha concedido el acceso.',
  revealHeading: 'Le han enviado un secreto',
  opensOnce: 'Lo envía {name} y se puede abrir una sola vez, hasta el {when}.',
  opensOften: 'Lo envía {name} y se puede abrir cuantas veces quiera hasta el {when}.',
  reveal: 'Mostrar',
  secret: 'Secreto',
  passphrase: 'Frase de contraseña',
  copy: 'Copiar',
  copied: 'Copiado',
  copyNow: 'Cópielo ahora. Aquí se ha eliminado y no se puede volver a mostrar.',
  answerHeading: 'Enviar un secreto',
  asks: 'Lo solicita {name}, de {team}. Su navegador lo cifra para ese equipo, y se eliminará como muy tarde el {when}.',
  askedFor: 'Se solicita',
  send: 'Enviar',
  sent: 'Se ha enviado. Puede cerrar esta página.',
  needsScript: 'Esta página necesita JavaScript, porque es su navegador el que cifra.',
  nothingHere: 'Aquí no hay nada',
  alteredLink:
    'Este enlace se ha cortado o alterado por el camino. Cópielo entero del mensaje o vuelva a pedírselo a quien lo envió.',
  gone: 'Este enlace ya se ha usado, ha caducado o se ha destruido. Pida uno nuevo a quien lo envió.',
  wrongPassphrase: {
    one: 'Esa frase de contraseña es incorrecta. Le queda {count} intento.',
    other: 'Esa frase de contraseña es incorrecta. Le quedan {count} intentos.',
  },
  lastPassphrase:
    'Ese era el último intento, así que el enlace se ha destruido. Pida uno nuevo a quien lo envió.',
  requestHeading: 'Conceder acceso a {team}',
  requestIntro:
    'Esto se hace en su propio sitio, donde verá qué puede hacer el soporte y elegirá durante cuánto tiempo.',
  reference: 'Referencia',
  site: 'Dirección de su sitio',
  platform: 'Funciona con',
  goToSite: 'Ir a mi sitio',
  contactHeading: 'Contactar con el soporte',
  sample: 'Un ejemplo del formulario de contacto de un proveedor. No envía nada.',
  grant: 'Conceder acceso',
  accessKey: 'Clave de acceso',
  addToForm: 'Añada esto a su propio formulario',
  errorHeading: 'No ha funcionado',
  noSuchPage: 'Esa página no existe.',
  staleForm: 'Este formulario ha caducado o procede de otro sitio. Recargue la página e inténtelo de nuevo.',
  tooMany: 'Demasiados intentos. Inténtelo de nuevo {when}.',
  unreadable: 'No se ha podido leer la solicitud. Recargue la página e inténtelo de nuevo.',
  ourFault: 'Algo ha salido mal por nuestra parte. Inténtelo de nuevo en un momento.',
};
