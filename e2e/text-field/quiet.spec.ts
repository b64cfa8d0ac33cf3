import { afterFirstCheck, afterLastCheck, enter, leave, openWidgets, warningOf } from "../fixtures/amount-page";
import { expect, test } from "../support/test";

// Each text is pasted into a widget of its own, and typed into another.
const GROUPS = {
  "search boxes, tag lists and codes": {
    "search box": ["1.234,56"],
    "search box that trims": ["1,5 L"],
    "search box that completes": ["1.5"],
    slug: ["1.5"],
    "tag list": ["12,5"],
    "tag list of ids": ["101,102,103"],
    "tag list that keeps the last": ["101,102"],
    "unmarked tag list that keeps the last": ["50,500"],
    "reference that drops its prefix": ["P-10234"],
    "tag list that adds on leaving": ["12.5"],
    "one-time code": ["123.45"],
    "unmarked code": ["048213", "123-456"],
    "box of a code": ["12.5"],
    "password on show": ["12,5"],
    "masked PIN": ["12,5"],
    "opted out": ["12,5"],
    "tel field": ["555.1234"],
  },
  "masks for dates and times": {
    "IMask date": ["24.12.2026", "12.5"],
    "IMask lazy date": ["24.12", "1.5.2026"],
    "IMask time": ["12.30"],
    "Inputmask date": ["1.5", "24122026"],
    "Inputmask time": ["9.30"],
    "Maska date": ["12.25", "2026-12-24"],
    "PatternFormat expiry": ["12.26"],
  },
  "masks for phones, cards, postcodes, addresses and versions": {
    "IMask phone": ["912.345.678"],
    "Inputmask phone": ["555.123.4567", "(555)"],
    "PatternFormat phone": ["+1 555 123", "555.123"],
    "IMask card": ["4111111111111111", "6011 0009 9013 9424 123"],
    "Inputmask postcode": ["12345-"],
    "Maska postcode": ["01.310-100"],
    "Maska tax number": ["123.456.789", "123456"],
    "Inputmask IP": ["192.168.100.200", "10.0"],
    "Maska IP": ["192.168.1.1", "192168"],
    "IMask version": ["1.10", "1.2.3"],
  },
  "widgets that group, pad, round, or add a sign": {
    "AutoNumeric point": ["1,234.567"],
    "AutoNumeric comma": ["-1234,5"],
    "AutoNumeric percent": ["12.5"],
    "IMask point": ["1234567.891"],
    "IMask comma": ["1234,5"],
    "IMask either mark": ["1.234"],
    "Inputmask point": ["1234.5"],
    "Inputmask comma": ["1234,56"],
    "NumericFormat point": ["$1,234.50"],
    "NumericFormat comma": ["1 234,5"],
    "NumericFormat whole": ["1.234.567"],
    "NumericFormat unit": ["12.345"],
    "cents first": ["1250", "12.50"],
    "compact on leaving": ["1,500.5"],
    "ratio on leaving": ["0.125"],
    "expense on leaving": ["12.5"],
  },
  "fields with a limit or a step": {
    "limit of 100": ["5000", "150.5", "100.5"],
    "slider's box": ["0.1", "-1", "1.1", "12.5", "2.6"],
  },
};

for (const [group, widgets] of Object.entries(GROUPS)) {
  const cases = Object.entries(widgets).flatMap(([name, texts]) =>
    texts.flatMap((text) => ["paste", "type"].map((how) => [name, how, text])),
  );

  test(`no false warning in ${cases.length} cases of ${group}`, async ({ user }) => {
    await openWidgets(user);
    const falseWarnings = [];
    // A warning stays, so one that comes of leaving a field is met during the next case.
    async function collect(when) {
      const warning = await warningOf(user);
      if (warning) falseWarnings.push(`${when}: ${warning}`);
      if (warning) await user.press("Escape");
    }
    for (const each of cases) {
      await enter(user, ...each);
      if (each[1] === "paste") await afterFirstCheck();
      await collect(each.join(" "));
      await leave(user);
    }
    await afterLastCheck();
    await collect("at the end");
    expect(falseWarnings).toEqual([]);

    // This shows that a warning on this page would have been seen.
    await enter(user, "stripper", "paste", "12,5");
    await expect.poll(() => warningOf(user)).toContain("125");
  });
}
