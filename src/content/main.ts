"use strict";
import browser from "webextension-polyfill";
import { FieldEvents, focusedElement, isNumberField } from "../field/listen";
import { runAsOnlyCopy } from "../page/lifetime";
import { TO_CONTENT } from "../page/protocol";
import type { LastField, Request } from "../settings/messages";
import type { Frame } from "./frame";
import { type FrameSettings, watchFrameSettings } from "./frame-settings";

// This file runs in every frame. The rest is in the same bundle, but is not evaluated until a frame needs it.

let settings: FrameSettings | undefined;
let frame: Frame | undefined;
let hovered: WeakRef<HTMLInputElement> | undefined;
let lastFocused: { input: WeakRef<HTMLInputElement>; at: number } | undefined;
let isRetired = false;

/** Applies the settings, setting the frame up first if need be. The import settles in microtasks, before the next event. */
async function wake(): Promise<void> {
  if (!settings) return;
  const { Frame } = await import("./frame");
  if (isRetired) return;
  frame ??= new Frame((input) => events.followInto(input));
  frame.apply(settings);
  const underPointer = hovered?.deref();
  for (const input of [underPointer, focusedElement()].filter(isNumberField)) {
    events.followInto(input);
    frame.governor.takeInUse(input, input === underPointer);
  }
}

const events = new FieldEvents((event, target) => {
  const { type } = event;
  // `:hover` is of no use here: it does not match yet for a touch, nor in Firefox.
  if (type === "pointerout") hovered = undefined;
  const isArrival = (type === "pointerover" || type === "focus" || type === "dragenter") && isNumberField(target);
  if (isRetired || (!frame && !isArrival)) return;
  // Chromium leaves this script running when the extension is disabled, updated or removed.
  if (!browser.runtime?.id) return retire();
  if (isArrival && type === "focus") lastFocused = { input: new WeakRef(target), at: Date.now() };
  else if (isArrival) hovered = new WeakRef(target);

  if (!frame || (type === "pageshow" && (event as PageTransitionEvent).persisted)) void wake();
  else frame.governor.hear(event, target);
});

async function describeLastField(): Promise<LastField | undefined> {
  const input = lastFocused?.input.deref();
  if (!input?.isConnected || !lastFocused || !settings) return undefined;
  const { labelFor, selectorFor } = await import("./frame");
  return { host: settings.host, selector: selectorFor(input), label: labelFor(input), focusedAt: lastFocused.at };
}

function onMessage(message: unknown): Promise<LastField | undefined> | undefined {
  const { name } = message as Request;
  if (isRetired) return undefined;
  if (name === "cycleNotation" && document.hasFocus()) frame?.governor.cycleNotation();
  return name === "lastField" ? describeLastField() : undefined;
}

const stopWatching = watchFrameSettings((loaded) => {
  settings = loaded;
  const mayFormat = JSON.stringify(loaded.items).includes('"format"');
  if (frame || mayFormat || hovered || isNumberField(focusedElement())) void wake();
});
browser.runtime.onMessage.addListener(onMessage);

const retire = runAsOnlyCopy(
  TO_CONTENT,
  () => events.attach(),
  () => {
    isRetired = true;
    frame?.stop();
    stopWatching();
  },
);
