import { ANY_MARKS } from "../../engine/options";
import { fold } from "../../engine/read";

export type Axis = "latitude" | "longitude";
export type Coordinates = Record<Axis, string> & { isLongitudeFirst: boolean };

const DEGREES = String.raw`([-+]?)(\d{1,3}[.,]\d+) ?°? ?([NSEW]?)`;
const PAIR = new RegExp(String.raw`^[(\[@]?${DEGREES}( ?[,;] ?| )${DEGREES}[)\]]?$`);
/** Between two numbers with fewer decimals, a space is too little to go by: `12.5 -3.25` may be a sum. */
const FEWEST_DECIMALS_BY_SPACE = 3;

const AXIS_NAMES: Record<Axis, RegExp> = {
  latitude: /\blat(?:itude?)?\b|breitengrad|geogr\S* breite|широт|緯度|纬度|خط العرض/i,
  longitude:
    /\b(?:lng|lon|longitude?|(?<!how )long(?![- ][a-z]))\b|längengrad|geogr\S* länge|долгот|経度|经度|خط الطول/i,
};

/** The axis that a field's names speak of. Undefined where they speak of both or neither. */
export function axisNamedIn(names: string): Axis | undefined {
  const [axis, other] = (["latitude", "longitude"] as const).filter((each) => AXIS_NAMES[each].test(names));
  return other ? undefined : axis;
}

/** What is left of a field's names without the word for its axis, such as "from". */
export function withoutAxis(names: string): string {
  return Object.values(AXIS_NAMES).reduce((rest, axis) => rest.replace(new RegExp(axis, "gi"), ""), names);
}

function degreesOf(sign: string, digits: string, letter: string): string {
  return (sign === "-" || /[SW]/.test(letter) ? "-" : "") + digits.replace(",", ".");
}

/** Reads a pair in decimal degrees. The latitude is first, as on maps, unless a letter or a size rules that out. */
export function readCoordinates(text: string, decimalMark: string): Coordinates | undefined {
  const match = text.length < 100 && PAIR.exec(fold(text, ANY_MARKS).trim());
  if (!match) return undefined;
  const [, sign1 = "", digits1 = "", letter1 = "", between = "", sign2 = "", digits2 = "", letter2 = ""] = match;
  if ((sign1 && letter1) || (sign2 && letter2) || !letter1 !== !letter2) return undefined;
  if (letter1 && /[NS]/.test(letter1) === /[NS]/.test(letter2)) return undefined;
  if (between === "," && `${digits1}${digits2}`.includes(",")) return undefined;
  // `1,200 3,400` is two amounts to someone who groups with the comma.
  const isGrouped = (digits: string): boolean => /^[1-9]\d*[.,]\d{3}$/.test(digits) && !digits.includes(decimalMark);
  if (!letter1 && !text.includes("°") && isGrouped(digits1) && isGrouped(digits2)) return undefined;
  const pair = [degreesOf(sign1, digits1, letter1), degreesOf(sign2, digits2, letter2)];
  const isShort = pair.some((each) => each.split(".")[1]!.length < FEWEST_DECIMALS_BY_SPACE);
  if (isShort && !letter1 && !between.trim()) return undefined;
  const isLongitudeFirst = letter1 ? /[EW]/.test(letter1) : Math.abs(Number(pair[0])) > 90;
  const [latitude = "", longitude = ""] = isLongitudeFirst ? pair.toReversed() : pair;
  const isOnEarth = Math.abs(Number(latitude)) <= 90 && Math.abs(Number(longitude)) <= 180;
  return isOnEarth ? { latitude, longitude, isLongitudeFirst } : undefined;
}
