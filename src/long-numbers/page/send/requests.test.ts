import { describe, expect, test } from "vitest";
import { TestFrame } from "../../contracts/frame";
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
    expect(frameWith(ID).send("/", body.replace("#", FLOAT))).toBe(`/ ${body.replace("#", ID)}`);
  });

  test.each([`9#`, `#9`, `#.5`, `0.#`, `-#`, `a#`, `#f`, `#e5`, `id_#`])("%j is another number, or a word", (body) => {
    const frame = frameWith(ID);
    const text = body.replace("#", FLOAT);
    expect([frame.send("/", text), frame.reports]).toEqual([`/ ${text}`, []]);
  });

  test.each([`item-#`, `{"url":"/items/#"}`, `{"v":"{\\"a b\\": #}"}`, `where id is #`])("%j is in doubt", (body) => {
    const frame = frameWith(ID);
    expect(frame.send("/", body.replaceAll("#", FLOAT))).toBeUndefined();
    expect(frame.question).toMatchObject({ reason: "inText", meaning: ID, offersDigits: true });
  });

  test.each([
    `{"m":"cancel # now"}`,
    `{"m":"Order: #."}`,
    `{"m":"see\\n#"}`,
    `{"m":"注文#を取消"}`,
    `{"q":"user(id: #)"}`,
    `{"m":"the log shows \\"#\\" there"}`,
    `q=see+#`,
    `q=Order%3A%20#&page=1`,
    `note\0Order: #.`,
  ])("among the words of %j, a float gets a warning and no question", (template) => {
    const frame = frameWith(ID);
    const body = template.replace("#", FLOAT);
    expect([frame.send("/", body), frame.question]).toEqual([`/ ${body}`, undefined]);
    expect(frame.reports).toMatchObject([{ outcome: "sentRounded", reason: "inText" }]);
  });

  test("a float in a sentence does not keep the same float as a value from its digits", () => {
    const frame = frameWith(ID);
    expect(frame.send("/", `{"v":${FLOAT},"m":"pay ${FLOAT} now"}`)).toBe(`/ {"v":${ID},"m":"pay ${FLOAT} now"}`);
    expect(frame.reports).toMatchObject([{ outcome: "sentRounded" }]);
  });

  test("a searched number is restored in the next lookup, but not in a delete", () => {
    const frame = frameWith(ID);
    frame.send(`/?q=${ID}`, "", { method: "GET" });
    frame.press();
    expect(frame.send(`/${FLOAT}`, "", { method: "GET" })).toBe(`/${ID}`);
    expect(frame.send(`/${FLOAT}`, "", { method: "DELETE", answer: "ok" })).toBe(`/${FLOAT}`);
  });

  test("an entered parent id is not restored in the address of its child", () => {
    const frame = frameWith(ID);
    const body = frame.json.stringify({ parent: Number(ID) });
    expect(frame.send(`/${FLOAT}`, body, { answer: "ok" })).toBe(`/${FLOAT} {"parent":${ID}}`);
  });

  test("an exponent is restored as digits where the float has none, and with no plus in a query", () => {
    expect(frameWith("1234567890123456789012345").send("/?v=1.2345678901234568e%2B24")).toBe(
      "/?v=1234567890123456789012345",
    );
  });

  test.each([
    [`{"unitPrice":1,"quantity":1}`, `{"unitPrice":${ALMOST_ONE},"quantity":1}`],
    [`row%5Bunit_price%5D=1&page=1`, `row%5Bunit_price%5D=${ALMOST_ONE}&page=1`],
    [`{"quantity":1,"old_unit_price":1,"unit_price":1.5}`, `{"quantity":1,"old_unit_price":1,"unit_price":1.5}`],
  ])("a short float counts only under its field's name in %j", (body, sent) => {
    expect(frameWith(ALMOST_ONE).send("/", body)).toBe(`/ ${sent}`);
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
      expect(frame.send("/", body, { isBinary })).toBe(`/ ${body}`);
      expect(frame.reports).toMatchObject([{ outcome: "couldNotChange", float: FLOAT, meaning: ID }]);
    }
  });

  test("a number is restored at the press that emptied its field, as often as it is tried, and asked about after it", () => {
    const frame = frameWith(ID);
    frame.press();
    frame.write("unit_price", "");
    expect([frame.send("/", FLOAT), frame.send("/", FLOAT)]).toEqual([`/ ${ID}`, `/ ${ID}`]);
    frame.press();
    expect(frame.send("/", FLOAT)).toBeUndefined();
    expect(frame.question).toMatchObject({ reason: "enteredEarlier", offersDigits: true });
  });

  test("a float that stands more often than it was entered gets no digits", () => {
    const frame = frameWith(ID);
    frame.send("/", `[${FLOAT},${FLOAT}]`);
    expect(frame.question).toMatchObject({ reason: "tooOften", offersDigits: false });
    frame.press();
    expect(frame.send("/", `[${FLOAT},${FLOAT}]`, { answer: "ok" })).toBe(`/ [${FLOAT},${FLOAT}]`);
  });

  test("an edit that keeps the float is offered, and stands in for nothing", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.write("owner", frame.json.parse(`{"owner":${ID}}`).owner);
    frame.enter("owner", NEIGHBOUR);
    expect(frame.send("/", frame.json.stringify({ owner: +NEIGHBOUR }))).toBeUndefined();
    expect(frame.question).toMatchObject({ reason: "severalMeanings", meaning: NEIGHBOUR, offersDigits: true });
  });

  test("where the setting came late, an entered number is asked about", () => {
    expect(frameWith(ID, { sendExact: true, loadedWithSendExact: false }).send("/", FLOAT)).toBeUndefined();
  });

  test.each([
    ["GET", "/items/#", true],
    ["DELETE", "/items/#", false],
    ["POST", "/items/#/delete", false],
  ])("an id that is only in the page's address is restored in %s %s: %s", (method, address, isRestored) => {
    const frame = new TestFrame({ sendExact: true });
    frame.table.setAddress(`/#/items/${ID}`);
    expect(frame.send(address.replace("#", FLOAT), "", { method })).toBe(
      isRestored ? address.replace("#", ID) : undefined,
    );
    expect(frame.question?.isDelete).toBe(isRestored ? undefined : true);
  });

  test("an id that is its neighbours' float goes unasked in JSON, but not once the page has made a float", () => {
    const frame = new TestFrame({ sendExact: true });
    const ids = frame.json.parse(`[${ID}, ${FLOAT}]`);
    expect(frame.send("/", frame.json.stringify({ ids }))).toBe(`/ {"ids":[${ID},${FLOAT}]}`);
    expect(frame.send("/", frame.json.stringify({ ids, first: +ids[0] }))).toBeUndefined();
    expect(frame.question).toMatchObject({ reason: "itself", offersDigits: false });
  });

  const RUN = Array.from({ length: 10 }, (_, index) => 1234567890123456795n + BigInt(index));

  test.each(["#", '42["save",#]'])("the id of a long run that is its float goes unasked in %s", (body) => {
    const frame = new TestFrame({ sendExact: true });
    const id = frame.json.parse(`[${RUN}]`)[5];
    frame.table.setAddress(`/items/${RUN[4]}`);
    const text = body.replace("#", frame.json.stringify({ id }));
    expect([frame.send("/", text), frame.reports]).toEqual([`/ ${text}`, []]);
  });

  test("a float that the page stores and parses again does not pass for an id", () => {
    const frame = new TestFrame({ sendExact: true });
    const { json } = frame;
    const stored = json.stringify({ id: Number(json.parse(`[${ID}, ${NEIGHBOUR}]`)[0]) });
    expect(frame.send("/", json.stringify(json.parse(` ${stored}`)))).toBeUndefined();
  });

  test.each([`{"total":#,"url":"/items/#/"}`, `{"#":{"total":#}}`, `{"total":#,"memo":"pay # now"}`])(
    "digits in a link, a key or a sentence do not excuse the float in %s",
    (template) => {
      const { json } = new TestFrame({ sendExact: true });
      const text = template.replaceAll("#", ID);
      expect(json.stringify(json.parse(text))).toBe(text);
    },
  );

  test.each(["PUT", "DELETE"])(
    "a list that gains the true float after a %s of its neighbour is no rounding",
    (method) => {
      const frame = new TestFrame({ sendExact: true });
      frame.json.parse(`[${RUN.slice(0, 5)}]`);
      frame.send(`/${RUN[2]}`, "", { method });
      frame.json.parse(`[${RUN.slice(3, 8)}]`);
      expect(frame.reports).toEqual([]);
    },
  );

  test("another site gets a received number's float unasked only at the press that saved its digits", () => {
    const frame = new TestFrame({ sendExact: true, asText: "none" });
    frame.send("/", frame.json.stringify(frame.json.parse(`{"id":${ID}}`)));
    const track = () => frame.send("/", `item=${FLOAT}`, { isToOwnSite: false });
    expect([track(), (frame.press(), track())]).toEqual([`/ item=${FLOAT}`, undefined]);
  });

  test.each([
    [`{"owner":9007199254740991}`, { reason: "clamped", meaning: ID, offersDigits: true }],
    [`owner=9007199254740991`, { reason: "clamped", meaning: ID, offersDigits: true }],
    [`{"next":"${ID}1"}`, { reason: "joined", meaning: ID, offersDigits: false }],
    [`/from/1${ID}`, { reason: "joined", meaning: ID, offersDigits: false }],
    [`{"limit":9007199254740991}`, undefined],
    [`{"padded":"00${ID}"}`, undefined],
  ])("after an owner's id, %s asks %j", (body, question) => {
    const frame = new TestFrame({ sendExact: true });
    frame.json.parse(`{"owner":${ID}}`);
    frame.send("/", body);
    expect(frame.question).toEqual(question && expect.objectContaining(question));
  });

  test("a float beside its digits as a string is left alone, and one beside them as a number is not", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.json.parse(`{"id":${ID},"id_str":"${ID}"}`);
    expect(frame.send("/", `{"id":${FLOAT},"id_str":"${ID}"}`)).toBeDefined();
    expect(frame.send("/", `{"id":${ID},"parent":${FLOAT}}`)).toBeUndefined();
  });

  test.each([FLOAT, "1.2345678901234568e+18", `"${FLOAT}"`, "1234567890123456768"])(
    "a server that answers %s is named, and the field shows that",
    (answer) => {
      const frame = frameWith(ID);
      frame.write("unit_price", FLOAT);
      frame.send("/", FLOAT);
      frame.json.parse(`{"v":${answer}}`);
      expect([frame.write("unit_price", FLOAT), frame.reports.at(-1).outcome]).toEqual([FLOAT, "serverRounded"]);
    },
  );

  test("a server that rounds an id is named, but a neighbour on the next page of a list is not", () => {
    const outcomes = [false, true].map((isAfterPress) => {
      const frame = new TestFrame({ sendExact: true });
      frame.send("/", frame.json.stringify(frame.json.parse(`{"id":${ID}}`)));
      if (isAfterPress) frame.press();
      frame.json.parse(`{"id":${FLOAT}}`);
      return frame.reports.map(({ outcome }) => outcome);
    });
    expect(outcomes).toEqual([["serverRounded"], []]);
  });
});
