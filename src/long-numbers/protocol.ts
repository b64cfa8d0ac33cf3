// The messages about long numbers, between the content script and the script in the page's world.

/** A number that stands in a field, or stood there and has yet to be sent. */
export interface FieldNumber {
  id: number;
  fieldId: number;
  /** As they would be sent. They equal `float` where the user entered a float as such. */
  digits: string;
  /** As JavaScript prints it. */
  float: string;
  /** The last part of the field's name, or else of its id. */
  name: string;
  sendExact: boolean;
  /** The numbers with the same float that the field held before the user edited it. */
  replaces: string[];
  /** The page put it in a number field, and the user has not edited it. */
  isPagesOwn?: boolean;
  /** The field's text could not be read in full, so the float may have another meaning. */
  isUnsure?: boolean;
}

/** What the content script sees at this moment. */
export interface FieldsState {
  /** Left out where they have not changed since the page's world last got them. */
  numbers?: FieldNumber[];
  /** The ids of the field in which the user is typing, and of the one in which Escape was just pressed. */
  typingIn?: number;
  escapedIn?: number;
  /** When the user last pressed a key or a pointer, other than to answer the hint. */
  actedAt: number;
  /** A question would be seen now. */
  canAsk: boolean;
}

/** A float, and the long numbers that it may stand for. */
export interface Subject {
  float: string;
  meanings: string[];
  /** Where one of the meanings is a field's number. */
  fieldId?: number;
}

/** What a waiting request needs the user to decide. */
export interface Question extends Subject {
  id: number;
  isInDoubt: boolean;
  /** The digits that may be sent in place of the float. */
  choices: string[];
  /** How many more numbers the answer would restore. */
  others: number;
}

/** What became of a number. `inDoubt` and `outOfReach` are reasons why it was sent rounded. */
export type Outcome = "restored" | "rounded" | "inDoubt" | "outOfReach" | "serverRounded" | "pageRounded";
export type Report = Subject & { outcome: Outcome };

export interface Counts {
  kept: number;
  inDoubt: number;
}

/** `sendExact` is the site's own setting. The request for a `field` is sent to the field's element. */
export type ToPage = { feature: "longNumbers" } & (
  | { name: "configure"; enabled: boolean; sendExact: boolean }
  | { name: "field"; fieldId: number }
  | { name: "numbers"; numbers: FieldNumber[]; isEdit: boolean }
  | { name: "answer"; id: number; digits?: string }
  | { name: "dismiss"; float: string }
  | { name: "release" | "count" | "isFromStart" }
);

export type ToContent =
  | { name: "syncFields" | "full" }
  | { name: "ask"; question?: Question }
  | { name: "sent"; ids: number[] }
  | { name: "report"; report: Report };
