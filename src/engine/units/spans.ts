// `9:00-17:30` is the time between the two. `8:15-0:45` is a subtraction.

/** A sum that a text may stand for, and what tells it from the other. */
export type Sum = [text: string, name: string];

const TIME = String.raw`(\d\d?)(?::([0-5]\d)| ?(?=[ap]))(?: ?([ap])\.?m\.?)?`;
const SPAN = new RegExp(`^ *${TIME} ?(-|—|~|〜|to|bis) ?${TIME}(?![\\d:])`, "i");
const DAY = 24 * 60;
/** An earlier end than this is more likely a break to take off than the end of a night's work. */
const EARLIEST_END = 2 * 60;

function minutesOf(hours = "", minutes = "0", half = ""): number {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour * 60 + Number(minutes);
}

const asClock = (minutes: number): string => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")} h`;

interface Span {
  from: number;
  to: number;
  length: number;
  /** It has "to" or "pm", so it is no subtraction. */
  isSure: boolean;
}

function spanAtStart(text: string): Span | undefined {
  const match = SPAN.exec(text);
  if (!match) return undefined;
  const [from, to] = [minutesOf(match[1], match[2], match[3]), minutesOf(match[5], match[6], match[7])];
  const isSure = match[4] !== "-" || Boolean(match[3] ?? match[7]);
  return Math.max(from, to) <= DAY ? { from, to, length: match[0].length, isSure } : undefined;
}

/** The rest of a sum, with the later spans of the same day worked out: `+13:00-17:00`. */
function withLaterSpans(rest: string, end: number): string {
  const plus = /^ *\+/.exec(rest)?.[0];
  const span = plus && spanAtStart(rest.slice(plus.length));
  if (!span || span.from < end || span.to <= span.from) return rest;
  return `+${asClock(span.to - span.from)}${withLaterSpans(rest.slice(plus.length + span.length), span.to)}`;
}

/** What a folded text in a field for a time may stand for, the likeliest first. */
export function withSpans(text: string): Sum[] {
  const [, equals = "", body = ""] = /^(=?)(.*)/s.exec(text)!;
  const span = spanAtStart(body);
  if (!span) return [[text, ""]];
  const { from, to, length, isSure } = span;
  const [first, second] = body.slice(0, length).split(/ ?- ?/);
  const until = (end: number, name: string): Sum => [
    `=${asClock(end - from)}${withLaterSpans(body.slice(length), end)}`,
    name,
  ];
  if (to > from) return [until(to, "")];
  // The end is on the next day, or in the afternoon of a clock of 12 hours.
  const end = to + (from < 13 * 60 && to >= 60 && !/[ap]/i.test(body.slice(0, length)) ? DAY / 2 : DAY);
  if (isSure) return [until(end, "")];
  const sums: Sum[] = [[equals + body, `${first} − ${second}`], until(end, `${first} → ${second}`)];
  const isNightWork = from >= 18 * 60 && to >= EARLIEST_END && end - from < from - to;
  return equals || to === from || to < 60 ? [[text, ""]] : isNightWork ? sums.reverse() : sums;
}
