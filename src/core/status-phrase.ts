/** Whether a text only repeats the status, as "Not Found" does. */
export const isStatusPhrase = (text: string): boolean =>
  /^(\d{3} )?(bad (request|gateway)|unauthorized|payment required|forbidden|not (found|implemented)|method not allowed|(request|gateway) timeout|conflict|gone|payload too large|unprocessable \w+|too many requests|(internal )?(server )?error|service unavailable)$/i.test(
    text,
  );
