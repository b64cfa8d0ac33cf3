export const MEGABYTE = 1_000_000;
const FIRST_LONG_ID = 7_234_567_890_123_456_789n;

/** 19-digit ids that a float rounds. They lie far enough apart that no two share a float. */
export const longId = (index: number): string => String(FIRST_LONG_ID + BigInt(index) * 10_000n);

/** A JSON list of 8,000 records for each megabyte, one to a line and a little under that size. */
export function recordsJson(
  megabytes: number,
  idOf: (index: number) => string | number = (index) => 1e9 + index,
): string {
  const records = Array.from({ length: 8000 * megabytes }, (_, index) => {
    const rest = `"price":${(index % 9000) + 1000}.25,"count":${index % 10},"date":"2026-03-14","tags":["new","sale"]`;
    return `{"id":${idOf(index)},${rest},"name":"`.padEnd(120, "Blue kettle ") + '"}';
  });
  return `[${records.join(",\n")}]`;
}
