type Events = WindowEventMap & DocumentEventMap;
type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => void };

/**
 * Listens until the result is called. It captures, and so comes before the app's own listeners and
 * hears the events that do not bubble.
 */
export function listen(target: EventTarget | null | undefined, listeners: Listeners): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) {
    target?.addEventListener(type, listener, true);
  }
  return () => {
    for (const [type, listener] of entries) {
      target?.removeEventListener(type, listener, true);
    }
  };
}
