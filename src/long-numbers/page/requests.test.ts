import { describe, expect, test } from "vitest";
import { TestFrame } from "../contracts/frame";
import { textOfBytes } from "./outgoing";

const ID = "1234567890123456789";
const NEIGHBOUR = "1234567890123456790";
const FLOAT = "1234567890123456800";
const ALMOST_ONE = "0.999999999999999999";

function frameWith(text, options = { sendExact: true }) {
  const frame = new TestFrame(options);
  frame.enter("unit_price", text);
  return frame;
}

describe("with sendExact", () => {
  test.each([
    `{"v":#}`,
    `{"v":"#"}`,
    `[1, #]`,
    `#`,
    `a=1&v=#&b=2`,
    `v\0#`,
    `%7B%22v%22%3A#%7D`,
    `%5B%22#%22%2C1%5D`,
    `ids=1%2C#%2C2`,
    `<id>#</id>`,
    `42["save",{"v":#}]`,
    `/items/#.json`,
  ])("the float in %j is restored", (body) => {
    expect(frameWith(ID).send("/", body.replace("#", FLOAT)).gone).toEqual([`/ ${body.replace("#", ID)}`]);
  });

  test.each([`9#`, `#9`, `#.5`, `0.#`, `-#`, `a#`, `#f`, `#e5`, `id_#`])("%j is another number, or a word", (body) => {
    const frame = frameWith(ID);
    const text = body.replace("#", FLOAT);
    expect([frame.send("/", text).gone, frame.told]).toEqual([[`/ ${text}`], []]);
  });

  test.each([`{"m":"cancel # now"}`, `{"q":"user(id: #)"}`, `q=see+#`, `item-#`, `[#,#]`])("%j is in doubt", (body) => {
    const frame = frameWith(ID);
    expect(frame.send("/", body.replaceAll("#", FLOAT)).gone).toEqual([]);
    expect(frame.question).toMatchObject({ isInDoubt: true, choices: [ID] });
  });

  test("an exponent is restored as digits where the float has none, and with no plus in a query", () => {
    expect(frameWith("1234567890123456789012345").send("/?v=1.2345678901234568e%2B24").gone).toEqual([
      "/?v=1234567890123456789012345",
    ]);
  });

  test.each([
    [`{"unitPrice":1,"quantity":1}`, `{"unitPrice":${ALMOST_ONE},"quantity":1}`],
    [`row%5Bunit_price%5D=1&page=1`, `row%5Bunit_price%5D=${ALMOST_ONE}&page=1`],
    [`{"quantity":1,"old_unit_price":1,"unit_price":1.5}`, `{"quantity":1,"old_unit_price":1,"unit_price":1.5}`],
  ])("a short float counts only under its field's name in %j", (body, sent) => {
    expect(frameWith(ALMOST_ONE).send("/", body).gone).toEqual([`/ ${sent}`]);
  });

  test("a text that states its length, and bytes, go as they are with a warning", () => {
    const eight = new Uint8Array(Float64Array.of(Number(ID)).buffer);
    for (const [body, isBinary] of [
      [`SEND\ncontent-length:21\n\nv=${FLOAT}\0`, false],
      [`26:42["v",${FLOAT}]`, false],
      [`\x02{"v":${FLOAT}}`, true],
      [`x${textOfBytes(eight)}x`, true],
      [`x${textOfBytes(eight.toReversed())}x`, true],
    ]) {
      const frame = frameWith(ID);
      expect(frame.send("/", body, { isBinary }).gone).toEqual([`/ ${body}`]);
      expect(frame.told).toMatchObject([{ outcome: "outOfReach", float: FLOAT, meanings: [ID] }]);
    }
  });

  test("a number that was sent and has left its field is not restored again", () => {
    const frame = frameWith(ID);
    frame.write("unit_price", "");
    expect([frame.send("/", FLOAT).gone, frame.send(`/${FLOAT}`).gone]).toEqual([[`/ ${ID}`], [`/${FLOAT}`]]);
  });

  test("an edit that keeps the float stands in for the old number once, and only in a body", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.receive(`{"owner":${ID}}`);
    frame.write("owner", FLOAT);
    frame.enter("owner", NEIGHBOUR);
    expect(frame.send("/", `[${FLOAT}]`).gone).toEqual([`/ [${NEIGHBOUR}]`]);
    frame.send(`/${FLOAT}`);
    expect(frame.question.choices).toEqual([ID, NEIGHBOUR]);
    frame.requests.release();
    frame.send("/", `[${FLOAT},${FLOAT}]`);
    expect(frame.question.choices).toEqual([]);
  });

  test("where the setting came late, a received number is asked about and never restored unasked", () => {
    const frame = new TestFrame({ sendExact: true, isFromStart: false });
    frame.receive(`[${ID}]`);
    expect([frame.restorer.inJson(FLOAT), frame.restorer.inText(FLOAT), frame.send(`/${FLOAT}`).gone]).toEqual([
      FLOAT,
      FLOAT,
      [],
    ]);
  });

  test.each([FLOAT, "1.2345678901234568e+18", '"1234567890123456800"', "1234567890123456768"])(
    "a server that answers %s is named, and the field shows that",
    (answer) => {
      const frame = frameWith(ID);
      frame.write("unit_price", FLOAT);
      frame.send("/", FLOAT);
      frame.receive(`{"v":${answer}}`);
      frame.write("unit_price", FLOAT);
      expect([frame.told.at(-1).outcome, frame.texts.get("unit_price")]).toEqual(["serverRounded", FLOAT]);
    },
  );

  test("a server that rounds a number which was in no field is named too", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.receive(ID);
    frame.send("/", frame.restorer.inJson(FLOAT));
    frame.receive(NEIGHBOUR);
    expect(frame.told).toEqual([]);
    frame.receive(FLOAT);
    expect(frame.told).toEqual([{ outcome: "serverRounded", float: FLOAT, meanings: [ID] }]);
  });

  test("a server that rounds is named although its float had come before", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.receive(FLOAT);
    frame.write("a", FLOAT);
    frame.enter("a", ID);
    frame.send("/", FLOAT);
    frame.receive(FLOAT);
    expect(frame.told.at(-1).outcome).toBe("serverRounded");
  });

  test("a neighbour that came as a string raises doubt, and a string alone is never restored", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.receive(`["${NEIGHBOUR}"]`);
    expect(frame.send(`/${FLOAT}`).gone).toEqual([`/${FLOAT}`]);
    frame.receive(ID);
    expect(frame.send(`/${FLOAT}`).gone).toEqual([]);
  });

  test("ids that count up stay in doubt, whichever of them the field replaced", () => {
    const frame = new TestFrame({ sendExact: true });
    const ids = Array.from({ length: 50 }, (_, index) => String(BigInt(ID) - BigInt(index)));
    frame.receive(`[${ids}]`);
    for (const id of ids.slice(0, 9)) frame.enter("a", id);
    expect(frame.send("/", FLOAT).gone).toEqual([]);
  });

  test.each([`?a=0${ID}`, "[1.234567890123456789E+18]"])("the number in %s goes into an address as digits", (text) => {
    const frame = new TestFrame({ sendExact: true });
    frame.receive(text);
    expect([frame.restorer.inAddress(`/${FLOAT}#tab-${FLOAT}`), frame.send(`/${FLOAT}`).gone]).toEqual([
      `/${ID}#tab-${FLOAT}`,
      [`/${ID}`],
    ]);
    expect(JSON.parse(frame.restorer.inJson(FLOAT))).toBe(Number(ID));
  });

  test("a retry gets the same digits, until the user acts again", () => {
    const frame = frameWith(ID);
    frame.write("unit_price", "");
    const sent = [frame.send("/", FLOAT), frame.send("/", FLOAT)];
    frame.actedAt++;
    expect([...sent, frame.send("/", FLOAT)].flatMap(({ gone }) => gone)).toEqual([`/ ${ID}`, `/ ${ID}`, `/ ${FLOAT}`]);
  });

  test("past 100,000 numbers no received one is restored", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.receive(`[${Array.from({ length: 100_000 }, (_, index) => BigInt(ID) + 10_000n * BigInt(index))}]`);
    expect(frame.restorer.inJson(FLOAT)).toBe(ID);
    frame.receive(NEIGHBOUR);
    expect(frame.restorer.inJson(FLOAT)).toBe(FLOAT);
  });

  test.each([
    [ID, "#1,234,567,890,123,456,800.", "#1,234,567,890,123,456,789."],
    ["999999999999999999", "1.000.000.000.000.000.000", "999.999.999.999.999.999"],
    ["-999999999999999999", "-1’000’000’000’000’000’000", "-999’999’999’999’999’999"],
  ])("the float of %s in groups is shown with its digits", (id, written, shown) => {
    const frame = new TestFrame({ sendExact: true });
    frame.receive(id);
    expect(frame.restorer.inText(written)).toBe(shown);
  });
});

describe("without it", () => {
  test("one answer sends all that wait, in their order", () => {
    const frame = frameWith(ID, {});
    frame.enter("b", "1.122656452787798154");
    const sent = [frame.send(`/${FLOAT}`, "1.1226564527877982"), frame.send("/", FLOAT)];
    expect(frame.question).toMatchObject({ isInDoubt: false, others: 1 });
    frame.requests.answer(frame.question.id, ID);
    expect(sent.map(({ gone }) => gone)).toEqual([[`/${ID} 1.122656452787798154`], [`/ ${ID}`]]);
  });

  test("a declined number is asked about again only after a new edit", () => {
    const frame = frameWith(ID, {});
    frame.send("/", FLOAT);
    frame.requests.answer(frame.question.id, undefined);
    expect([frame.send("/", FLOAT).gone, frame.told]).toEqual([[`/ ${FLOAT}`], []]);
    frame.enter("unit_price", NEIGHBOUR);
    expect(frame.send("/", FLOAT).gone).toEqual([]);
  });

  test("an edit sends the request that has the old number, so that it cannot arrive last", () => {
    const frame = frameWith(ID, {});
    const { gone } = frame.send("/", FLOAT);
    frame.enter("unit_price", "5");
    expect([gone, frame.told[0].outcome]).toEqual([[`/ ${FLOAT}`], "rounded"]);
  });

  test("no more waits than a closing page can send", () => {
    const frame = frameWith(ID, {});
    expect([0, 1].map(() => frame.send("/", FLOAT, { bytes: 40_000 }).gone.length)).toEqual([0, 1]);
  });

  test("digits that were not offered are not sent", () => {
    const frame = frameWith(ID, {});
    const { gone } = frame.send("/", FLOAT);
    frame.requests.answer(frame.question.id, NEIGHBOUR);
    expect(gone).toEqual([]);
  });
});
