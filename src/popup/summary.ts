import type { NativeReason, Survey } from "../settings/messages";

/** What was found in all of a page's frames together. */
export interface Summary {
  exactFields: number;
  nativeFields: Partial<Record<NativeReason, number>>;
  amountFields: number;
  hasRounded: boolean;
  showsRoundedIds: boolean;
  hasEdits: boolean;
  faults: number;
  /** Present where some frame has `sendExact` on. */
  longNumbers?: Survey["longNumbers"];
}

function addUpLongNumbers(surveys: Survey[]): Summary["longNumbers"] {
  const frames = surveys.flatMap(({ longNumbers }) => longNumbers ?? []);
  if (frames.length === 0) return undefined;
  return {
    asText: frames.find((each) => each.asText)?.asText,
    needsReload: frames.some((each) => each.needsReload),
  };
}

export function addUp(surveys: Survey[]): Summary {
  const nativeFields: Summary["nativeFields"] = {};
  for (const reason of surveys.flatMap((each) => each.nativeFields)) {
    nativeFields[reason] = (nativeFields[reason] ?? 0) + 1;
  }
  return {
    exactFields: surveys.reduce((sum, each) => sum + each.exactFields, 0),
    nativeFields,
    amountFields: surveys.reduce((sum, each) => sum + each.amountFields, 0),
    hasRounded: surveys.some((each) => each.hasRounded),
    showsRoundedIds: surveys.some((each) => each.showsRoundedIds),
    hasEdits: surveys.some((each) => each.hasEdits),
    faults: surveys.reduce((sum, each) => sum + each.faults, 0),
    longNumbers: addUpLongNumbers(surveys),
  };
}
