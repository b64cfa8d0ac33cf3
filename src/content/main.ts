"use strict";
import { mayBeRowWithNumber } from "../fields/clipboard/plain-text";
import { CODE_EDITOR } from "../fields/editors";
import { isEdit, userActionOf } from "../fields/user-action";
import { IdleDigits } from "../long-numbers/fields/idle-digits";
import { isNumberField, isTextOrDateField, textBoxOf } from "../fields/kind";
import { mayRead } from "../fields/purpose";
import { triggersSwap } from "../number-field/swap-triggers";
import { listen } from "../platform/channel";
import { focusedElement } from "../platform/dom";
import { faultCount, guarded } from "../platform/faults";
import { isExtensionAlive } from "../platform/idle-api";
import { runAsOnlyCopy } from "../platform/lifetime";
import { SEND_EXACT, TO_CONTENT } from "../platform/protocol";
import { TrustedEvents } from "../platform/trusted-events";
import type { ContentScope } from "../settings/messages";
import { IdleEntries } from "../text-field/watch/idle-entries";
import { DigitRun } from "./digit-run";
import type { Frame } from "./frame";
import { type FrameSettings, type SettingsWatch, watchFrameSettings } from "./frame-settings";
import { type IdleRules, idleRulesOf } from "./idle-rules";
import { loadFrame } from "./load-frame";
import { Prose } from "./prose";
import { spotRoundedIds } from "./spot-rounded-ids";
import { hasNumberField, mayHaveNumberField, whenFound, whileIdle } from "./when-idle";

// This file runs in every frame, so it does as little as it can until the frame needs the rest.

/** A copy that is injected into an open tab has missed the page's events so far. */
const isLate = document.readyState !== "loading";
const prose = new Prose();
const digitRun = new DigitRun();
const idleEntries = new IdleEntries();
const idleDigits = new IdleDigits((box) => {
  if (!frame) wake();
  frame?.noteMissedEdit(box);
});
let settingsWatch: SettingsWatch | undefined;
let settings: FrameSettings | undefined;
let rules: IdleRules | undefined;
let frame: Frame | undefined;
let isNeeded = false;
let loadedWithSendExact = false;
/** `:hover` is of no use for this: during `pointerover` it does not match yet for a touch, nor in Firefox. */
let hovered: WeakRef<HTMLInputElement> | undefined;
let isRetired = false;
let hasEdits = isLate;
const spotAfter = spotRoundedIds(
  () => !isRetired && rules?.spotsRoundedIds === true,
  (element, id) => {
    if (!frame) wake();
    frame?.noteRoundedIds(element, id);
  },
);

function readSettings(): void {
  if (settingsWatch || isRetired || !isExtensionAlive()) return;
  settingsWatch = watchFrameSettings((loaded) => {
    settings = loaded;
    rules = idleRulesOf(loaded);
    if (isNeeded || rules.mayFormat || rules.maySendExact || (isLate && isNumberField(focusedElement()))) wake();
    // Fields are formatted as soon as they appear, so that code must be compiled by then.
    if (rules.mayFormat && window === top) whileIdle(frame?.warmUpSteps() ?? []);
  });
}

/** Applies the settings, setting the frame up first if need be. */
function wake(): void {
  isNeeded = true;
  readSettings();
  if (!settings || isRetired || !isExtensionAlive()) return;
  frame ??= new (loadFrame().Frame)(settings, {
    idleEntries,
    followInto: (input) => events.followInto(input),
    reloadSettings: async () => settingsWatch?.reload(),
    loadedWithSendExact: () => loadedWithSendExact,
    hasEdits: () => hasEdits,
  });
  frame.apply(settings, hovered?.deref());
}

/** Compiling, starting Intl and reading the style sheets would slow the first hover. */
function getReady(): void {
  if (!frame) wake();
  whileIdle(frame?.warmUpSteps() ?? []);
}

/** A row with a number may begin a fill in a text field or a date field. */
function startsFill(event: Event, target: EventTarget | undefined): boolean {
  if (userActionOf(event) !== "pasted" || !isTextOrDateField(target)) return false;
  // Whether a rule leaves the field alone is for the rest of the script to say, before the clipboard is read.
  return !rules?.treatsAllTextAlike || (mayRead(target) && mayBeRowWithNumber(event));
}

/** True for the event at which an idle frame needs the rest of the script. */
function needsFrame(event: Event, target: EventTarget | undefined): boolean {
  const { type } = event;
  if (triggersSwap(event, target)) return true;
  const focusedBox = type === "focus" ? textBoxOf(target) : undefined;
  // A number field may hold a long value of the page's own, and only the rest of the script can read a code editor.
  if (focusedBox && (hasNumberField() || focusedBox.matches(CODE_EDITOR))) return true;
  if (startsFill(event, target)) return true;
  if (rules?.treatsAllTextAlike) return idleEntries.handle(event, target) || idleDigits.handle(event, target);
  return settings !== undefined && /^(?:keydown|beforeinput|paste|drop)$/.test(type) && textBoxOf(target) !== undefined;
}

/** True for the events of a key that needs next to no work, which most keys in a text are. */
function takeQuickly(event: Event, target: EventTarget | undefined): boolean {
  if (frame?.hasDraft) return false;
  if (rules?.treatsAllTextAlike && digitRun.continuesWith(event, target)) {
    if (event.type !== "keydown") return true;
    frame?.noteDigit(event as KeyboardEvent, target);
    return frame !== undefined || !idleEntries.handleDigit(event as KeyboardEvent);
  }
  if (!prose.continuesWith(event, target)) return false;
  frame?.noteProse(event, target);
  return true;
}

function handle(event: Event, target: EventTarget | undefined): void {
  if (takeQuickly(event, target)) return;
  const { type } = event;
  // What the user does in a frame cannot be seen from here.
  hasEdits ||= isEdit(userActionOf(event)) || (type === "blur" && document.activeElement?.localName === "iframe");
  spotAfter?.(event);
  const isBack = type === "pageshow" && (event as PageTransitionEvent).persisted;
  // Firefox does not tell a page in the back-forward cache that the settings have changed.
  if (isBack && isExtensionAlive()) void settingsWatch?.reload();
  if (type === "pointerout") hovered = undefined;
  else if (type === "pointerover" && isNumberField(target)) hovered = new WeakRef(target);
  else if (type === "pageshow" && window === top && !isBack) whileIdle([() => whenFound(hasNumberField, getReady)]);
  if (!settingsWatch && type === "DOMContentLoaded") whenFound(mayHaveNumberField, readSettings);
  else if (!settingsWatch && /^(?:pointerover|dragenter|focus)$/.test(type)) readSettings();

  if (isRetired || (!frame && !needsFrame(event, target))) return;
  if (!type.endsWith("input") && !isExtensionAlive()) return retire();
  // The microtask lets a script that gave the focus finish first.
  if (!frame && type === "focus") return queueMicrotask(wake);
  if (!frame || isBack) wake();
  frame?.handle(event, target);
}

const events = new TrustedEvents((event, target) => guarded("handle an event", () => handle(event, target)));

function onSendExact(): void {
  if (loadedWithSendExact) return;
  loadedWithSendExact = true;
  wake();
}

const scope = globalThis as ContentScope;
scope.surveyFrame = async () => {
  if (!frame && (hasEdits || faultCount() > 0 || document.querySelector("input"))) wake();
  await settingsWatch?.ready;
  return frame?.survey();
};

const retire = runAsOnlyCopy(
  TO_CONTENT,
  () => [...events.attach(), listen(window, SEND_EXACT, onSendExact)],
  () => {
    isRetired = true;
    frame?.stop();
    settingsWatch?.stop();
  },
);

// Most subframes have no number field and are never used. Reading the settings would be the largest part of their cost.
if (window === top) readSettings();
else if (isLate) whenFound(mayHaveNumberField, readSettings);
