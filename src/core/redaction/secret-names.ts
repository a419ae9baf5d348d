import { remembering } from '../remembering';

/** Endings of the names of secrets, in lower case and without separators. */
const SECRET_ENDINGS = [
  'password',
  'passwordhash',
  'passworddigest',
  'passwordconfirm',
  'passwordconfirmation',
  'passwordrepeat',
  'passwordagain',
  'passwd',
  'pwd',
  'passphrase',
  'passcode',
  'passwort',
  'kennwort',
  'wachtwoord',
  'motdepasse',
  'senha',
  'contrasena',
  'contraseña',
  'secret',
  'token',
  'apikey',
  'accesskey',
  'secretkey',
  'privatekey',
  'authorization',
  'cookie',
  'signature',
  'credentials',
  'sessionid',
  'cardnumber',
  'securitycode',
  'recoverycode',
];

/** Names too short to be told by an ending: "pin" ends "spin". */
const SECRET_WORDS = ['pin', 'pincode', 'otp', 'totp', 'cvv', 'cvc', 'ssn', 'pw', 'pass'];

const SEPARATORS = /[-_.\s]/g;
const WORD_BOUNDARY = /[-_.\s]|(?=[A-Z][a-z])/;
/** Django calls the two inputs `password1` and `password2`. */
const NUMBERING = /\d$/;

/** Whether a key or a field of this name holds a secret: `newPassword`, `card_pin`. */
export const isSecretName = remembering((key): boolean => {
  const name = key.toLowerCase().replace(SEPARATORS, '').replace(NUMBERING, '');
  if (SECRET_ENDINGS.some((ending) => name.endsWith(ending))) {
    return true;
  }
  if (!SECRET_WORDS.some((word) => name.endsWith(word))) {
    return false;
  }
  const lastWord = key.split(WORD_BOUNDARY).at(-1) ?? '';
  return SECRET_WORDS.includes(name) || SECRET_WORDS.includes(lastWord.toLowerCase());
});
