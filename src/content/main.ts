"use strict";
import { idleApi } from "../platform/idle-api";
import { TrustedEvents } from "../platform/trusted-events";
import { focusedElement, isNumberField } from "../platform/dom";
import { triggersSwap } from "../number-field/swap-triggers";
import { runAsOnlyCopy } from "../platform/lifetime";
import { TO_CONTENT } from "../platform/protocol";
import type { ContentScope } from "../settings/messages";
import { IdleEntries } from "../text-field/idle-entries";
import type { Frame } from "./frame";
import { type FrameSettings, watchFrameSettings } from "./frame-settings";
import { loadFrame } from "./load-frame";
import { awaitNumberField, whileIdle } from "./when-idle";
import { isProse } from "./prose";

// This file runs in every frame, so it does as little as it can until a number field is met.

/** A copy that is injected into an open tab has missed the `focus` event. */
const isLate = document.readyState !== "loading";
let settings: FrameSettings | undefined;
let frame: Frame | undefined;
let isNeeded = false;
/** `:hover` is of no use for this: during `pointerover` it does not match yet for a touch, nor in Firefox. */
let hovered: WeakRef<HTMLInputElement> | undefined;
let isRetired = false;
const idleEntries = new IdleEntries();

/** Applies the settings, setting the frame up first if need be. */
function wake(): void {
  isNeeded = true;
  if (!settings || isRetired || !idleApi.runtime?.id) return;
  frame ??= new (loadFrame().Frame)(
    (input) => events.followInto(input),
    () => settingsWatch.reload(),
    idleEntries,
  );
  frame.apply(settings, hovered?.deref());
}

const events = new TrustedEvents((event, target) => {
  if (isProse(event, target)) return;
  const { type } = event;
  const isBack = type === "pageshow" && (event as PageTransitionEvent).persisted;
  // Firefox tells a page in the back-forward cache of no change.
  if (isBack && idleApi.runtime?.id) void settingsWatch.reload();
  if (type === "pointerout") hovered = undefined;
  else if (type === "pointerover" && isNumberField(target)) hovered = new WeakRef(target);
  else if (type === "pageshow" && window === top && !isBack) awaitNumberField(getReady);
  if (isRetired || (!frame && !triggersSwap(event, target) && !idleEntries.handle(event, target))) return;
  // Chromium leaves this script running when the extension is disabled, updated or removed.
  if (!type.endsWith("input") && !idleApi.runtime?.id) return retire();
  // The microtask lets a script that gave the focus finish first.
  if (!frame && type === "focus") return queueMicrotask(wake);
  if (!frame || isBack) wake();
  frame?.handle(event, target);
});

/** Compiling, starting Intl and reading the style sheets would slow the first hover. */
function getReady(): void {
  if (!frame) wake();
  whileIdle(frame?.warmUpSteps() ?? []);
}

const settingsWatch = watchFrameSettings((loaded) => {
  settings = loaded;
  const mayFormat = JSON.stringify(loaded.items).includes('"format"');
  if (isNeeded || mayFormat || (isLate && isNumberField(focusedElement()))) wake();
  // Formatting begins in the frame in which the fields appear.
  if (mayFormat && window === top) whileIdle(frame?.warmUpSteps() ?? []);
});

(globalThis as ContentScope).surveyFrame = () => {
  if (!frame && document.querySelector("input")) wake();
  return Promise.resolve(frame?.survey());
};

const retire = runAsOnlyCopy(
  TO_CONTENT,
  () => events.attach(),
  () => {
    isRetired = true;
    frame?.stop();
    settingsWatch.stop();
  },
);
