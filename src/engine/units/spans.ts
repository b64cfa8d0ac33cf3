// `9:00-17:30` is the time between the two. `8:15-0:45` is a subtraction.

/** A sum that a text may stand for, and what tells it from the other. */
export type Sum = [text: string, name: string];

const TIME = String.raw`(\d\d?)(?:[:h]([0-5]\d)|(?= ?[ap]|(?: ?(?:-|to) ?[\d:]+ ?[ap])))(?: ?([ap])\.?m\.?)?`;
/** Two times where a term starts. */
const PAIR = new RegExp(`(?<=(?:^|[=(+]) *)${TIME} ?(-|—|~|〜|to|bis|à|до) ?${TIME}(?![\\d:])(?: Uhr)?`, "gi");
// In minutes.
const HALF_DAY = 12 * 60;
const DAY = 2 * HALF_DAY;
const MORNING = 6 * 60;
const LATE_SHIFT = 16 * 60;
const LONGEST_BREAK = 3 * 60 - 1;
const LONGEST_DAY_SHIFT = 10 * 60;
const LONGEST_SHIFT = 16 * 60;

interface Pair {
  /** The minutes from the first time until the clock next shows the second. */
  span: number;
  /** Which of its readings count, the likeliest first. */
  readings: ("span" | "subtraction")[];
}

function pairOf([, fromHour, fromMinute, fromHalf, sign, toHour, toMinute, toHalf]: string[]): Pair {
  const minutesOf = (hours = "", minutes = "0", half = ""): number =>
    (half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)) * 60 + Number(minutes);
  const [from, to] = [minutesOf(fromHour, fromMinute, fromHalf), minutesOf(toHour, toMinute, toHalf)];
  if (Math.max(from, to) > DAY) return { span: 0, readings: ["subtraction"] };
  const isSure = sign !== "-" || Boolean(fromHalf ?? toHalf);
  if (!fromHalf && !toHalf && to > from) return { span: to - from, readings: ["span"] };
  // From 1 to 12 with no am or pm, an hour may be either.
  const isOpen = (hour = "", half = ""): boolean => !half && Number(hour) >= 1 && Number(hour) <= 12;
  const opens = [isOpen(fromHour, fromHalf), isOpen(toHour, toHalf)];
  const cycle = ((fromHalf ?? toHalf) ? opens.includes(true) : !opens.includes(false)) ? HALF_DAY : DAY;
  const span = (to - from + 2 * DAY) % cycle;
  if (isSure) return { span, readings: ["span"] };
  if (span === 0 || span > LONGEST_SHIFT) return { span, readings: ["subtraction"] };
  // `9:00-5:00` and `22:00-01:00` are shifts, and `8:00-1:00` takes off a break.
  const isBreak = to > 0 && to <= LONGEST_BREAK && !(from >= LATE_SHIFT && /^0\d/.test(toHour!));
  const isShift = !isBreak && from >= MORNING && span <= (cycle === DAY ? HALF_DAY : LONGEST_DAY_SHIFT);
  return { span, readings: isShift ? ["span", "subtraction"] : ["subtraction", "span"] };
}

/**
 * What a folded text in a field for a time may stand for, the likeliest first. In a field for seconds, a span with no
 * am or pm may be in minutes and seconds.
 */
export function withSpans(text: string, isInSeconds: boolean): Sum[] {
  const matches = [...text.matchAll(PAIR)];
  const [first] = matches;
  // In `7:30+0:45-1:00` the last two are no pair.
  if (!first || /\+ *$/.test(text.slice(0, first.index))) return [[text, ""]];
  const pairs = matches.map(pairOf);
  const unit = isInSeconds && !/[ap]/i.test(first[0]) ? "" : " h";
  const spans = pairs.map(({ span }) => `${Math.floor(span / 60)}:${String(span % 60).padStart(2, "0")}${unit}`);
  const asSpans = `=${text.replace(/^=/, "").replace(PAIR, () => spans.shift()!)}`;
  if (pairs.length > 1) {
    // One span makes spans of the others. Where one of them cannot be, nothing is offered.
    if (!pairs.some(({ readings }) => readings[0] === "span")) return [[text, ""]];
    return pairs.every(({ readings }) => readings.includes("span")) ? [[asSpans, ""]] : [];
  }
  const { readings } = pairs[0]!;
  const named = (sign: string): string => (readings.length > 1 ? first[0].replace(/ ?- ?/, ` ${sign} `) : "");
  return readings.map((reading) => (reading === "span" ? [asSpans, named("→")] : [text, named("−")]));
}
