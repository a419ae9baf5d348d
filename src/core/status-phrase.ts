const STATUS_PHRASE =
  /^(\d{3}:? )?(bad (request|gateway)|unauthorized|payment required|forbidden|not (found|acceptable|implemented)|method not allowed|(request|gateway) time-?out|conflict|gone|precondition failed|(payload|content|request entity) too large|unsupported media type|unprocessable (entity|content)|too many requests|(internal )?(server )?error|service unavailable|no message available)$/i;

/** Whether a text only repeats the status, as "Not Found" does. */
export const isStatusPhrase = (text: string): boolean => STATUS_PHRASE.test(text);
