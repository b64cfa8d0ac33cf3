import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";

export type ZipEntry = [path: string, bytes: Uint8Array];

/** A zip holds local time, so this is the same entry in every time zone. */
const TIMESTAMP = new Date(2020, 0, 1);

/** Each file below a folder, as its path from there and its bytes. Hidden files, such as .DS_Store, stay out. */
export function filesIn(folder: string): ZipEntry[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile() && !path.split(sep).some((name) => name.startsWith(".")))
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path))]);
}

/** The same files give the same bytes on every run. */
export function zip(files: ZipEntry[]): Uint8Array {
  return zipSync(Object.fromEntries(files.toSorted(([a], [b]) => (a < b ? -1 : 1))), { level: 9, mtime: TIMESTAMP });
}
