import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { styleOfLocale } from "../../settings/locale";
import { assess, readDraft } from "../assess";
import { constraintsFor } from "../constraints";
import { ANY_NUMBER } from "../options";
import { isEqual, parse, whole } from "./oracle";
import { runs, timeout } from "./runs";

const LANGUAGES =
  `af am ar ar-EG az be bg bn ca cs da de de-CH el en en-GB en-IN es es-MX et eu fa fi fil fr fr-CA gu he hi
  hr hu hy id is it ja ka kk km kn ko lo lt lv mk ml mn mr ms my nb ne nl pa pl pt pt-PT ro ru si sk sl sq sr sv sw ta te
  th tr uk ur uz vi zh zh-HK zh-TW`.split(/\s+/);
const constraints = constraintsFor({ step: "any" }, ANY_NUMBER);

const writer = fc.constantFrom(
  ...LANGUAGES.flatMap((language) =>
    (["short", "long"] as const).map((compactDisplay) => ({
      separators: { ...styleOfLocale(language), language },
      // Enough digits that Intl rounds nothing.
      formatter: new Intl.NumberFormat(language, { notation: "compact", compactDisplay, maximumSignificantDigits: 4 }),
    })),
  ),
);
const digits = fc.oneof(fc.bigInt(-30n, 30n), fc.bigInt(-9999n, 9999n));

test("what Intl wrote in compact notation is read as that number, or offers it, or offers nothing", { timeout }, () => {
  let withoutOffer = 0;
  const property = fc.property(fc.noBias(writer), digits, fc.noBias(fc.bigInt(0n, 14n)), (writer, digits, zeros) => {
    const number = digits * 10n ** zeros;
    const text = writer.formatter.format(number);
    const draft = readDraft(text, writer.separators);
    const readings = assess(draft, constraints)?.offers ?? [draft.reading.value!];
    if (readings.length === 0) return void withoutOffer++;
    assert.ok(
      readings.some((each) => isEqual(parse(each), whole(number))),
      `${text} in ${writer.separators.language} gives ${readings.join(" or ")}`,
    );
  });
  fc.assert(property, runs);
  // An engine that never offered would keep the contract too.
  assert.ok(withoutOffer <= runs.numRuns / 20, `${withoutOffer} texts got no offer`);
});
