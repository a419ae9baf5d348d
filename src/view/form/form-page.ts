type Stop = () => void;
type RootWatcher = (root: Node) => Stop | void;

export type FormPage = ReturnType<typeof createFormPage>;

/**
 * Knows where a form is. A portal can take it into an iframe, a window or a shadow root, where the
 * app's `document` neither finds its elements nor hears their events.
 */
export function createFormPage() {
  const roots = new Set<Node>();
  const watchers = new Map<RootWatcher, (Stop | void)[]>();
  let parent: ParentNode | undefined;
  let summary: Element | undefined;

  const allRoots = () => [...new Set([...roots, document])];

  /** Makes the document or shadow root of one of the form's elements known. */
  function include(element: Node) {
    const root = element.getRootNode();
    if (root === document || roots.has(root)) {
      return;
    }
    roots.add(root);
    for (const [watcher, stops] of watchers) {
      stops.push(watcher(root));
    }
  }

  /** Runs a watcher on each root, also on those that become known later. */
  function watchRoots(watcher: RootWatcher): Stop {
    const stops = allRoots().map(watcher);
    watchers.set(watcher, stops);
    return () => {
      watchers.delete(watcher);
      stops.forEach((stop) => stop?.());
    };
  }

  return {
    include,
    watchRoots,

    /** The element that `FormErrors` is in. */
    getParent: () => parent,
    setParent(node: ParentNode) {
      parent = node;
      include(node);
    },

    getSummary: () => (summary?.isConnected ? summary : undefined),
    setSummary(element: Element) {
      summary = element;
      include(element);
    },

    findById(id: string): Element | undefined {
      const found = allRoots().map((root) => (root as Partial<Document>).getElementById?.(id));
      return found.find(Boolean) ?? undefined;
    },

    selectAll<Found extends Element>(selector: string): Found[] {
      return allRoots().flatMap((root) => [
        ...(root as Document).querySelectorAll<Found>(selector),
      ]);
    },

    /** Hears each event of those types once, though it may pass several roots. */
    listen(types: string[], listener: (event: Event) => void, { capture = false } = {}): Stop {
      const heard = new WeakSet<Event>();
      function hear(event: Event) {
        if (!heard.has(event)) {
          heard.add(event);
          listener(event);
        }
      }
      return watchRoots((root) => {
        types.forEach((type) => root.addEventListener(type, hear, capture));
        return () => types.forEach((type) => root.removeEventListener(type, hear, capture));
      });
    },
  };
}
