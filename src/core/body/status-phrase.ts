/** Whether a text only repeats the kind, as "Not Found" does. "Payload Too Large" says more. */
export const isStatusPhrase = (text: string): boolean =>
  /^(\d{3} )?(bad (request|gateway)|unauthorized|payment required|forbidden|not (found|implemented)|(request|gateway) timeout|conflict|unprocessable \w+|too many requests|((internal )?server )?error|service unavailable)$/i.test(
    text,
  );
