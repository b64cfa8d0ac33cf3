import type { Edit } from "../edit/state";
import { verdictOn } from "../edit/display";
import type { Limits } from "./limits";
import { check } from "../../engine/check";
import type { Fault } from "../../engine/fault";
import { nativeVerdict, type ValidityFlag } from "./native";
import { describeFault } from "../../hint/wording";

/** What validity depends on. */
export interface FieldState {
  input: HTMLInputElement;
  edit: Edit;
  limits: Limits;
}

export interface Validity {
  flags: ValidityFlag[];
  message: string;
}

const FLAG_OF: Partial<Record<Fault["cause"], ValidityFlag>> = {
  aboveMax: "rangeOverflow",
  belowMin: "rangeUnderflow",
  negative: "rangeUnderflow",
  offStep: "stepMismatch",
  tooManyDecimals: "stepMismatch",
  tooManyDigits: "stepMismatch",
  notFloat: "stepMismatch",
};
/** The browser's messages quote floats, which hold this many digits. */
const FLOAT_DIGITS = 15;

/** The validity that the page reads, apart from its own custom message. */
export function validityOf({ input, edit, limits }: FieldState): Validity {
  const { value, text } = edit;
  const { given } = edit.phase;
  // On a value that the user has not edited, the browser's verdict applies.
  if (!given) return nativeVerdict(input, value);
  const constraints = limits.forValidity(value);
  const verdict = verdictOn(given, constraints);
  if (!verdict) return value === "" && input.required ? nativeVerdict(input, value) : { flags: [], message: "" };

  const native = nativeVerdict(input, value);
  const ours = given.reading.fault
    ? ["badInput" as const, ...native.flags]
    : check(value, constraints).map(({ cause }) => FLAG_OF[cause] ?? "badInput");
  const flags = [...new Set(ours)];
  // A page may show the message, so it keeps the browser's own words wherever they are true.
  const isNativeTrue = value.length <= FLOAT_DIGITS && flags.join() === native.flags.join();
  return { flags, message: isNativeTrue ? native.message : describeFault(verdict.fault, text, limits.rule) };
}

/** True where a native field would hold the value and agree on its validity. */
export function isNativeEqual(field: FieldState): boolean {
  const native = nativeVerdict(field.input, field.edit.value);
  return native.holdsValue && native.flags.join() === validityOf(field).flags.join();
}
