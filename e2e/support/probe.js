// Added to a copy of the built extension as a last content script. From there a test sees what the page cannot:
// the field's real text and the hint in its closed shadow root.
{
  const api = globalThis.browser ?? chrome;
  const innerRoot = (element) =>
    element.openOrClosedShadowRoot ?? (element instanceof HTMLElement && api.dom?.openOrClosedShadowRoot(element));
  const findAll = (selector, root = document) => [
    ...root.querySelectorAll(selector),
    ...[...root.querySelectorAll("*")].map(innerRoot).flatMap((inner) => (inner ? findAll(selector, inner) : [])),
  ];
  const boxOf = (element) => element.getBoundingClientRect().toJSON();

  const announcements = [];

  const commands = {
    element(selector) {
      const [element] = findAll(selector);
      return element && { type: element.type, text: element.value, caret: element.selectionStart, box: boxOf(element) };
    },
    visible: (selector) =>
      findAll(selector)
        .filter((element) => element.checkVisibility({ visibilityProperty: true }))
        .map((element) => ({ text: element.textContent, keys: element.dataset.keys, box: boxOf(element) })),
    async store(items) {
      const stale = Object.keys(await api.storage.sync.get(null)).filter((key) => !(key in items));
      await api.storage.sync.set(items);
      await api.storage.sync.remove(stale);
    },
    stored: () => api.storage.sync.get(null),
    faults: async () => (await globalThis.surveyFrame?.())?.faults ?? 0,
    // These change what the extension's own code sees, as it shares this world.
    breakEditor() {
      document.execCommand = () => {
        throw new Error("broken by the test");
      };
    },
    removeAriaNotify: () => void (document.getElementById("n").ariaNotify = undefined),
    recordAnnouncements: () => void (document.getElementById("n").ariaNotify = (text) => announcements.push(text)),
    announcements: () => ({
      notified: announcements,
      live: findAll("[aria-live]").map(({ textContent }) => textContent),
    }),
  };

  // A live script answers by cancelling the event, because Firefox destroys this script with the extension and no reply would come.
  addEventListener("test:alive", (event) => api.runtime?.id && event.preventDefault());

  addEventListener("test:command", async ({ detail }) => {
    const { name, argument } = JSON.parse(detail);
    dispatchEvent(new CustomEvent("test:result", { detail: JSON.stringify((await commands[name](argument)) ?? null) }));
  });
}
