import { remembering } from '../remembering';

/** The usual keys in other languages, in lower case and without accents. */
const TRANSLATIONS: Record<string, string> = {
  message:
    'mensaje mensagem messaggio meldung fehlermeldung fehlertext nachricht bericht melding foutmelding meddelande besked viesti mesaj komunikat wiadomosc zprava uzenet poruka pesan thongbao сообщение 消息 信息 错误信息 メッセージ 메시지',
  messages: 'mensajes mensagens messaggi meldungen',
  error:
    'erro erreur errore fehler fout fel fejl feil virhe hata blad bład chyba hiba eroare greska kesalahan loi oshibka ошибка помилка 错误 エラー 오류 خطا שגיאה',
  errors:
    'errores erros erreurs errori fouten virheet hatalar bledy błedy chyby hibak erori ошибки',
  detail: 'detalle detalhe dettaglio',
  details: 'detalles detalhes dettagli',
  description: 'descripcion descricao descrizione beschreibung omschrijving aciklama acıklama opis',
  reason: 'motivo razon raison motif grund reden',
  title: 'titulo titre titolo titel',
  code: 'codigo codice kod kode koodi fehlercode foutcode codigoerror codigoerro codeerreur код',
  field: 'campo champ feld veld falt felt kentta alan pole поле 字段',
  fields: 'campos champs campi felder velden',
  data: 'datos dados donnees dati daten',
};

/** `errorCode` and `result_msg` say no more than `code` and `msg`. */
const IDLE_PREFIX =
  /^(?:error|err|response|resp|result|return|ret|default|hydra:)(?=(?:code|messages?|msg|usermessage|field|property|details?|description|data|metadata|type|text|title|reason|status|statuscode)$)/;

const SEPARATORS = /[-_.\s]/g;
const ACCENTS = /\p{M}/gu;

const toPlainLetters = (text: string) => text.normalize('NFD').replace(ACCENTS, '');

let englishNames: Map<string, string> | undefined;

function toEnglish(name: string): string | undefined {
  englishNames ??= new Map(
    Object.entries(TRANSLATIONS).flatMap(([english, words]) =>
      words.split(' ').map((word) => [toPlainLetters(word), english] as const),
    ),
  );
  return englishNames.get(/[^ -~]/.test(name) ? toPlainLetters(name) : name);
}

/** A key as `KEYS` lists it: `Error_Code` and `código` are both `code`. */
export const toName = remembering((key): string => {
  const name = key.toLowerCase().replace(SEPARATORS, '');
  return toEnglish(name) ?? name.replace(IDLE_PREFIX, '');
});
