// The random actions of the comparison with the native field. Its deliberate differences, which docs/site-owners.md lists,
// are avoided here, each with a comment.

/** A number from 0 up to 1. */
type Random = () => number;

/** What a test reads from the native field. */
export interface FieldState {
  value: string;
  /** The id of the focused element. */
  focus: string;
  /** The names of the validity flags that are set. */
  flags: string[];
  limits: { min: string; max: string; step: string; defaultValue: string; readOnly: boolean };
}

/** Its parts are played in the order in which they stand here. */
export interface Action {
  script?: string;
  keys?: string[];
  text?: string;
  click?: string;
  more?: string;
  after?: string[];
  /** A text that only our field reads, and the plain number that the native one is given in its place. */
  entry?: { ours: string; native: string; isPasted: boolean; pauses: boolean };
  /** True for a step from a value with decimal places. */
  keepsPlaces?: boolean;
}

/** mulberry32: the same seed gives the same sequence. */
export function randomFrom(seed: number): Random {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** A float holds each of these exactly. */
const NUMBERS = ["0", "3", "7", "12", "-4", "2.5", "-1.75", "1000", "20480", "007", "1e3"];
/** A typed `1e3` is written out at the commit, so only scripts write it. */
const TYPED_NUMBERS = NUMBERS.map((text) => (text === "1e3" ? "1000" : text));
const ENTRIES = [
  ["1,250", "1250"],
  ["84,5", "84.5"],
  ["1.234,5", "1234.5"],
  ["kr.100", "100"],
  ["EUR 12", "12"],
  ["3+4", "7"],
  ["200+10%", "220"],
  ["=2^5", "32"],
] as const;
const ATTRIBUTES = {
  min: ["0", "-5", "2", "0.5", "x"],
  max: ["10", "5000", "2"],
  step: ["1", "2", "0.25", "any", "0"],
  value: ["0", "5", "1500", "0.5", "x"],
  required: [""],
  readonly: [""],
  disabled: [""],
  maxlength: ["2"],
  placeholder: ["Amount"],
};

const UNDOS = [
  ["Command+z", "End"],
  ["Command+z", "Command+Shift+Z", "End"],
];
/** Each reads validity in the task that changed it. */
const VALIDATIONS = ["f.checkValidity()", "n.matches(':valid')", "f.requestSubmit()", "send.click()"];

const pickerFrom =
  (random: Random) =>
  <T>(list: T[]): T =>
    list[Math.floor(random() * list.length)]!;

export function randomAttributes(random: Random): string {
  const pick = pickerFrom(random);
  const names = (["min", "max", "step", "value", "required", "maxlength"] as const).filter(() => random() < 0.35);
  return names.map((name) => `${name}="${pick(ATTRIBUTES[name])}"`).join(" ");
}

const stepBase = ({ min, defaultValue }: FieldState["limits"]): number =>
  [min, defaultValue].map(parseFloat).find(Number.isFinite) ?? 0;

/** Out of range, Chromium's steps follow the standard only where the value and the limits lie on whole steps. */
function isStepUnlikeStandard({ flags, limits }: FieldState): boolean {
  // With a min above the max the standard leaves the value alone, and Chromium changes it.
  if (parseFloat(limits.min) > parseFloat(limits.max)) return true;
  const base = stepBase(limits);
  // It steps down to an invalid max, and up past a min that has a fraction.
  if (flags.includes("rangeOverflow") && (Number(limits.max) - base) % (Number(limits.step) || 1) !== 0) return true;
  if (flags.includes("rangeUnderflow") && !Number.isInteger(base)) return true;
  // From between two steps its stepUp() can go down, and its stepDown() up.
  return flags.includes("stepMismatch") && flags.some((flag) => flag.startsWith("range"));
}

function areArrowsAlike(native: FieldState): boolean {
  const { value, flags, limits } = native;
  // In our field an arrow key leaves unreadable text alone.
  if (flags.includes("badInput") || isStepUnlikeStandard(native)) return false;
  // With step="any" ours moves by 1, where Firefox goes to a whole step from the base, and Chromium goes from an empty field to the min.
  return limits.step !== "any" || (value !== "" && Number.isInteger(Number(value) - stepBase(limits)));
}

/** The next action, given what the native field shows now. */
export function randomAction(random: Random, native: FieldState, earlier: Action[]): Action {
  const { value, focus, flags, limits } = native;
  const pick = pickerFrom(random);
  const name = pick(Object.keys(ATTRIBUTES) as (keyof typeof ATTRIBUTES)[]);
  const rewrite = { script: `n.value = "", n.value = "${pick(NUMBERS)}"` };
  // A step keeps the value's decimal places (2.0, where the native field has 2), so the text is written anew after one.
  if (earlier.at(-1)?.keepsPlaces) return rewrite;
  const keepsPlaces = value.includes(".");
  const steps = areArrowsAlike(native) ? ["ArrowUp", "ArrowDown"].map((key) => ({ keys: [key], keepsPlaces })) : [];
  // A native field refuses a digit before the minus. An exponent of more digits would leave the range of a float.
  // A key that lands on what a script has just written is judged as one after a clamp, unless the user has mended the text.
  const mend = earlier.some(({ script }) => /value|step[UD]/.test(script ?? "")) ? ["End", "Backspace"] : [];
  const digits =
    value.startsWith("-") || /e/.test(value) || value.length > 8 || flags.includes("badInput")
      ? []
      : [{ keys: mend, text: pick([..."0258"]) }];
  // In an empty or read-only field, Chromium's own Ctrl+A can select the page.
  const selectAll = limits.readOnly || (value === "" && !flags.includes("badInput")) ? [] : ["Command+a"];
  // In a read-only field Chromium's undo fires `input`, though nothing changes.
  const undo = pick(limits.readOnly ? [["End"]] : UNDOS);
  const [ours, plain] = pick([...ENTRIES]);
  const enter = (isPasted: boolean): Action[] =>
    limits.readOnly ? [] : [{ entry: { ours, native: plain, isPasted, pauses: random() < 0.4 }, after: ["Tab"] }];
  const keys = [
    ...enter(false),
    ...enter(false),
    ...enter(false),
    ...steps,
    ...steps,
    ...(value.includes(".") ? [] : digits),
    { keys: selectAll, text: pick(TYPED_NUMBERS) },
    { keys: selectAll, text: pick(TYPED_NUMBERS) },
    { keys: [...selectAll, "Delete"] },
    { keys: selectAll, text: "-" },
    { keys: ["End", "Backspace"] },
    { keys: ["Enter"] },
    { keys: ["Tab"] },
    { keys: [pick(["F9", "Alt+s", "Command+F9"])] },
    // After a press that keeps the focus, a typed point is still there.
    { keys: selectAll, text: "12.", click: "#keep", more: "5" },
    // What undo takes back differs between the browsers, except for the one key that has just replaced everything.
    { script: 'n.value = "", n.value = "40"', keys: ["End", "Shift+Home"], text: "3", after: undo },
  ];
  const waysToFocus = [
    // The copy before a paste takes the focus away.
    ...enter(true),
    { click: "#n" },
    { script: "before.focus()", keys: ["Tab"] },
    { script: "n.focus()", keys: ["End"] },
    { script: "n.focus(), n.select()" },
  ];
  const scripts = [
    rewrite,
    { script: `n.value = ${pick(['""', '"abc"', "null", '" 1"'])}` },
    { script: `n.value = "", n.valueAsNumber = ${pick(["8", "0.5", "NaN"])}` },
    // From an empty field the browsers' own methods disagree with each other.
    ...(value === "" || isStepUnlikeStandard(native)
      ? []
      : [{ script: `n.${pick(["stepUp", "stepDown"])}(${pick(["", "1"])})`, keepsPlaces }]),
    { script: `n.setAttribute("${name}", "${pick(ATTRIBUTES[name])}")` },
    { script: `n.removeAttribute("${name}")` },
    { script: `n.${pick(["min", "max", "step", "defaultValue"])} = "${pick(["2", "10"])}", ${pick(VALIDATIONS)}` },
    { script: `n.required = !n.required, ${pick(VALIDATIONS)}` },
    { script: `f.reset(), ${pick(VALIDATIONS)}` },
    { script: `n.disabled = n.readOnly = false` },
    { script: `n.setCustomValidity("${pick(["", "", "No"])}")` },
    { script: pick(["f.reset()", "f.requestSubmit()", "n.blur()", "n.type = 'number'", "n.setSelectionRange(0, 1)"]) },
    { click: "#after" },
  ];
  return pick<Action>(random() < 0.35 ? scripts : focus === "n" ? keys : waysToFocus);
}
