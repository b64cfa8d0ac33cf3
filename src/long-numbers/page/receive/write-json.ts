import { JsonKeys } from "../../scan/json-keys";
import { scanJson } from "../../scan/json-numbers";
import { judgeTexts, withMeanings } from "../table/find-floats";
import type { MeaningTable } from "../table/meaning-table";
import { hasKey } from "../table/received";
import type { Suspect } from "../table/verdict";

/** The content script, as writing JSON needs it. */
export interface WriteHooks {
  /** Brings the table up to date with the fields. */
  syncFields(): void;
  noteRestored(suspects: Suspect[]): void;
}

function isTypedAsText(table: MeaningTable, digits: string): boolean {
  return table.fieldNumbersWithDigits(digits).some(({ isEntered, isTextBox }) => isEntered && isTextBox);
}

/** Takes the quotes off the text ids in what `JSON.stringify` made, and restores its floats where the table says so. It adds those to `floats`. */
export function writeJson(json: string, table: MeaningTable, hooks: WriteHooks, floats: Set<string>): string {
  const keys = new JsonKeys(json);
  let text = "";
  let reached = 0;
  let hasFloat = table.hasShortInField;
  let needsFields = hasFloat;
  scanJson(json, (start, end, isQuoted) => {
    const digits = json.slice(start, end);
    if (!isQuoted) {
      if (!table.isKnownFloat(digits)) return;
      hasFloat = true;
      floats.add(digits);
      needsFields ||= table.fieldNumbersWithFloat(digits).length > 0;
      return;
    }
    const number = table.received.get(digits);
    // A lone string keeps its quotes, since pages escape a text by `JSON.stringify(text).slice(1, -1)`.
    if (!number?.isText || start === 1) return;
    const quotedKeys = table.quotedKeysOf(digits);
    if (number.stringKeys !== undefined || quotedKeys.length > 0 || isTypedAsText(table, digits)) {
      const key = keys.at(start - 1);
      if (quotedKeys.includes(key) || !hasKey(number.numberKeys, key)) return;
    }
    text += json.slice(reached, start - 1) + digits;
    reached = end + 1;
  });
  text = reached === 0 ? json : text + json.slice(reached);

  if (needsFields) hooks.syncFields();
  if (!hasFloat || !table.loadedWithSendExact) return text;
  const restored = judgeTexts([text], { within: "json" }, table).verdicts.flatMap((verdict) =>
    // The page may still use a float that it has made a string of. That is restored when the request goes.
    verdict.action === "restore" && !verdict.suspect.spans.some(({ isQuoted }) => isQuoted) ? verdict.suspect : [],
  );
  hooks.noteRestored(restored);
  return withMeanings([text], restored).join();
}
