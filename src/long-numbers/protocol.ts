// The messages about long numbers, between the content script and the script in the page's world.
import type { AsText } from "../settings/rule";

/**
 * Where a number of a field is in its life. A field holds it in all states but the last.
 * - `inField`: it has yet to be sent.
 * - `sent`: it has been sent, with its digits or without.
 * - `gone`: its field has lost it, and the page may still have its float.
 */
export type NumberState = "inField" | "sent" | "gone";

/** A number that stands in a field, or stood there. */
export interface FieldNumber {
  id: number;
  fieldId: number;
  /** As they would be sent. They equal `float` where the user entered a float as such. */
  digits: string;
  /** As JavaScript prints it. */
  float: string;
  state: NumberState;
  /** Otherwise the page put it there. */
  isEntered: boolean;
  /** The last press at which its field held it. */
  heldAtPress?: number;
}

export interface FieldFacts {
  /** The last part of the field's name, or else of its id. */
  name: string;
  isTextBox: boolean;
  sendExact: boolean;
  /** The field has `sendExact` by a rule of its own, which needs no reload. */
  hasOwnRule: boolean;
  /** The field's text could not be read in full, so the float may have another meaning. */
  isUnread?: boolean;
}

export type DescribedNumber = FieldNumber & FieldFacts;

/** What the content script sees at this moment. */
export interface FieldsState {
  /** Left out where they have not changed since the page's world last got them. */
  numbers?: DescribedNumber[];
  /** Counts the presses of a key or a pointer, other than those that answer the hint. */
  press: number;
  /** The ids of the field in which the user is typing, and of the one in which Escape was just pressed. */
  typingIn?: number;
  escapedIn?: number;
  /** The user has just pressed something or left a field, and the tab is visible. */
  mayAsk: boolean;
}

/** Why a float is not left alone, and is not restored unasked. */
export const REASONS = [
  "inView",
  "enteredEarlier",
  "received",
  "severalMeanings",
  "itself",
  "otherRecord",
  "inText",
  "tooOften",
  "unreadField",
  "clamped",
  "joined",
] as const;
export type Reason = (typeof REASONS)[number];

/** A number that the page sends, and why it may be wrong. */
export interface Doubt {
  reason: Reason;
  float: string;
  /** The long number that it most likely stands for. */
  meaning?: string;
  /** Where a field has that number, or had it. */
  fieldId?: number;
}

/** A dialog has no room for more numbers. */
export const MOST_SHOWN = 2;

/** What the user must decide before a request goes. Where `offersDigits` is set, OK sends the meaning. */
export interface Question {
  shown: (Doubt & { offersDigits: boolean })[];
  /** How many more numbers get their digits with OK, and how many more go as they are. */
  moreWhole: number;
  moreRounded: number;
  isDelete: boolean;
}

export type Answer = "ok" | "cancel";

/** It has no answer where the browser showed no dialog. */
export interface Asked {
  answer?: Answer;
  ms: number;
}

/** What became of a request or its number. */
export const OUTCOMES = [
  "sentExact",
  "sentAsAgreed",
  "sentRounded",
  "couldNotChange",
  "unseen",
  "serverRounded",
  "pageRounded",
] as const;
export type Report = Doubt & { outcome: (typeof OUTCOMES)[number] };

/** What has happened to the page as a whole, or to a request with no number to name. */
export const PAGE_EVENTS = ["full", "unchecked", "timedOut", "handedOver", "typeError"] as const;
export type PageEvent = (typeof PAGE_EVENTS)[number];

/** `asText` is given where the site has `sendExact` on. The request for a `field` is sent to the field's element. */
export type ToPage = { feature: "longNumbers" } & (
  | { name: "configure"; enabled: boolean; asText?: AsText }
  | { name: "field"; fieldId: number }
  | { name: "numbers"; numbers: DescribedNumber[] }
  | { name: "quoted"; pairs: [digits: string, key: string][] }
  | { name: "leaveRounded" | "asText" }
);

export type ToContent =
  | { name: "syncFields" }
  | { name: "ask"; question: Question }
  | { name: "sent"; ids: number[] }
  | { name: "report"; report: Report }
  | { name: "event"; event: PageEvent };
