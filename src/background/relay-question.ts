import type { Runtime } from "webextension-polyfill";
import { browser } from "../platform/browser";
import type { ContentScope, RelayedQuestion, Request } from "../settings/messages";

/** Has the top frame draw the question of a frame that is too small for it. Resolves to true where it can be seen. */
export async function askInTop(
  question: RelayedQuestion | undefined,
  { tab, frameId }: Runtime.MessageSender,
): Promise<boolean> {
  if (tab?.id === undefined) return false;
  const frames = await browser.scripting
    .executeScript({
      target: { tabId: tab.id },
      // An idle frame does not listen for messages.
      func: (id: number, asked: RelayedQuestion | null) => (globalThis as ContentScope).drawQuestion?.(id, asked),
      args: [frameId, question ?? null],
      injectImmediately: true,
    })
    .catch(() => []);
  return frames[0]?.result === true;
}

export async function passAnswer(
  answer: Extract<Request, { name: "answerFromTop" }>,
  { tab }: Runtime.MessageSender,
): Promise<void> {
  // The frame may have gone, and has then sent its requests.
  if (tab?.id !== undefined) {
    await browser.tabs.sendMessage(tab.id, answer, { frameId: answer.frameId }).catch(() => undefined);
  }
}
