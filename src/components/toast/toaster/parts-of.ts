/** The toasts of a stack and its count of those that wait, without any that is fading out. */
export function partsOf(stack: Element): HTMLElement[] {
  return [...stack.querySelectorAll<HTMLElement>(':scope>:not([inert])')];
}
