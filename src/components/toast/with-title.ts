import { joinTexts, type Text } from '../../i18n/text';

interface Message {
  title: Text;
  description: Text;
}

/** The languages that do not end a sentence with a dot. */
const FULL_STOPS: Record<string, string | undefined> = {
  am: '።',
  bn: '।',
  hi: '।',
  hy: '։',
  ja: '。',
  th: '',
  ur: '۔',
  zh: '。',
};
const SENTENCE_END = /[.!?…:።।։。۔؟！？]$/;

/** Puts the app's title, if any, on top. The kit's title then leads the description. */
export function withTitle(message: Message, title: string | undefined): Message {
  if (title === undefined) {
    return message;
  }
  return {
    title: { text: title, lang: undefined },
    description: joinTexts(asSentence(message.title), message.description),
  };
}

function asSentence({ text, lang }: Text): Text {
  return { text: text + fullStopAfter({ text, lang }), lang };
}

export function fullStopAfter({ text, lang = '' }: Text): string {
  if (SENTENCE_END.test(text)) {
    return '';
  }
  const [language = ''] = lang.split('-');
  return FULL_STOPS[language] ?? '.';
}
