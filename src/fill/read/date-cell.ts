import type { Outcome } from "./outcome";

type Parts = [year: string, month: string, day: string];

const YEAR_FIRST = /^(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?[.日]?(?:[T ]0?0:00(?::00)?)?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/;
const WITH_NAME =
  /^(?:(\d\d?)(?:st|nd|rd|th|er)?[-. ]+(?:de )?)?(\p{L}{3,})[-. ]+(?:(\d\d?)(?:st|nd|rd|th)?,? |de )?(\d{4})(?: ?г\.?)?$/u;
const TIME = /^(\d\d?)(:[0-5]\d(?::[0-5]\d)?) ?(?:([ap])\.?m\.?)?$/i;

const padded = (digits: string | number): string => String(digits).padStart(2, "0");

/** The months whose name begins with a word, in any of the languages. */
function monthsNamed(word: string, languages: readonly string[]): string[] {
  const formats = languages.map(
    (language) => new Intl.DateTimeFormat(language, { day: "numeric", month: "long", calendar: "gregory" }),
  );
  const hasName = (month: number): boolean =>
    formats.some((format) =>
      format
        .formatToParts(new Date(2000, month - 1, 15))
        .some(({ type, value }) => type === "month" && value.toLowerCase().startsWith(word)),
    );
  return Array.from({ length: 12 }, (_, at) => at + 1)
    .filter(hasName)
    .map(String);
}

/** A year of two digits has no century, and may be the day, so it has no reading here. */
function readingsOf(text: string, languages: readonly string[]): Parts[] {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return [yearFirst.slice(1, 4) as Parts];
  const [, one, mark, other = "", year = ""] = YEAR_LAST.exec(text) ?? [];
  // Wherever dates are written with points, the day comes before the month.
  if (one) {
    return mark === "."
      ? [[year, other, one]]
      : [
          [year, other, one],
          [year, one, other],
        ];
  }
  const [, before, name, after, namedYear = ""] = WITH_NAME.exec(text.toLowerCase()) ?? [];
  return name && !before !== !after
    ? monthsNamed(name, languages).map((month) => [namedYear, month, (before ?? after)!])
    : [];
}

function exists(iso: string): boolean {
  return new Date(iso).toJSON()?.startsWith(iso) === true;
}

function timesIn(text: string): string[] {
  const [, hours, rest = "", half] = TIME.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hours && Number(hours) < (half ? 13 : 24) ? [padded(hour) + rest.replace(/(?<=.{3}):00$/, "")] : [];
}

/** Reads a cell for a date or time field. It takes only one that has one reading. */
export function readDateCell(
  cell: string,
  { type, min, max }: Pick<HTMLInputElement, "type" | "min" | "max">,
  languages: readonly string[],
): Outcome {
  const text = cell.length > 50 ? "" : cell.normalize("NFKC");
  const dates = (): string[] =>
    readingsOf(text, languages)
      .map((parts) => parts.map(padded).join("-"))
      .filter(exists);
  const [value, other] = new Set(type === "time" ? timesIn(text) : dates());
  if (!value || other) return { skipped: value ? "twoReadings" : "noDate" };
  // A range of times may pass midnight.
  const faults = Number(min !== "" && value < min) + Number(max !== "" && value > max);
  if (faults > (min && max && min > max ? 1 : 0)) return { skipped: "outOfRange" };
  const shown =
    type === "time"
      ? value
      : new Date(value).toLocaleDateString(languages[0], { dateStyle: "medium", timeZone: "UTC" });
  return { value, shown };
}
