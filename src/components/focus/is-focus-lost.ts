/** Whether focus has fallen to the body, as it does when the focused element goes away. */
export const isFocusLost = (): boolean => document.activeElement === document.body;
