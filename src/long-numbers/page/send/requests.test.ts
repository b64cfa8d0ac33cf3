import { describe, expect, test } from "vitest";
import { TestFrame, turns } from "../../contracts/frame";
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
    expect([frame.send("/", text).gone, frame.reports]).toEqual([[`/ ${text}`], []]);
  });

  test.each([`{"m":"cancel # now"}`, `{"q":"user(id: #)"}`, `q=see+#`, `item-#`])("%j is in doubt", (body) => {
    const frame = frameWith(ID);
    expect(frame.send("/", body.replaceAll("#", FLOAT)).gone).toEqual([]);
    expect(frame.question).toMatchObject({ reason: "inText", meaning: ID, offersDigits: true });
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
      expect(frame.reports).toMatchObject([{ outcome: "couldNotChange", float: FLOAT, meaning: ID }]);
    }
  });

  test("a number is restored at the press that emptied its field, as often as it is tried, and asked about after it", () => {
    const frame = frameWith(ID);
    frame.press();
    frame.write("unit_price", "");
    expect([frame.send("/", FLOAT).gone, frame.send("/", FLOAT).gone]).toEqual([[`/ ${ID}`], [`/ ${ID}`]]);
    frame.press();
    expect(frame.send("/", FLOAT).gone).toEqual([]);
    expect(frame.question).toMatchObject({ reason: "enteredEarlier", offersDigits: true });
  });

  test("a float that stands more often than it was entered gets no digits", () => {
    const frame = frameWith(ID);
    frame.send("/", `[${FLOAT},${FLOAT}]`);
    expect(frame.question).toMatchObject({ reason: "tooOften", offersDigits: false });
    frame.answer("digits");
    expect(frame.log).toEqual([]);
  });

  test("an edit that keeps the float is offered, and stands in for nothing", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.write("owner", frame.json.parse(`{"owner":${ID}}`).owner);
    frame.enter("owner", NEIGHBOUR);
    expect(frame.send("/", frame.json.stringify({ owner: +NEIGHBOUR })).gone).toEqual([]);
    expect(frame.question).toMatchObject({ reason: "severalMeanings", meaning: NEIGHBOUR, offersDigits: true });
  });

  test("where the setting came late, an entered number is asked about", () => {
    expect(frameWith(ID, { sendExact: true, loadedWithSendExact: false }).send("/", FLOAT).gone).toEqual([]);
  });

  test.each([
    ["GET", "/items/#", true],
    ["DELETE", "/items/#", false],
    ["POST", "/items/#/delete", false],
  ])("an id that is only in the page's address is restored in %s %s: %s", (method, address, isRestored) => {
    const frame = new TestFrame({ sendExact: true });
    frame.table.setAddress(`/#/items/${ID}`);
    const { gone } = frame.send(address.replace("#", FLOAT), "", { method });
    expect(gone).toEqual(isRestored ? [address.replace("#", ID)] : []);
    expect(frame.question?.isDelete).toBe(isRestored ? undefined : true);
  });

  test("an id that is its neighbours' float goes unasked in JSON, but not once the page has made a float", () => {
    const frame = new TestFrame({ sendExact: true });
    const ids = frame.json.parse(`[${ID}, ${FLOAT}]`);
    expect(frame.send("/", frame.json.stringify({ ids })).gone).toEqual([`/ {"ids":[${ID},${FLOAT}]}`]);
    expect(frame.send("/", frame.json.stringify({ ids, first: +ids[0] })).gone).toEqual([]);
    expect(frame.question).toMatchObject({ mayBeItself: true, offersDigits: false });
  });

  const RUN = Array.from({ length: 10 }, (_, index) => 1234567890123456795n + BigInt(index));

  test.each(["#", '42["save",#]'])("the id of a long run that is its float goes unasked in %s", (body) => {
    const frame = new TestFrame({ sendExact: true });
    const id = frame.json.parse(`[${RUN}]`)[5];
    frame.table.setAddress(`/items/${RUN[4]}`);
    expect([frame.send("/", body.replace("#", frame.json.stringify({ id }))).gone.length, frame.reports]).toEqual([
      1,
      [],
    ]);
  });

  test("a float that the page stores and parses again does not pass for an id", () => {
    const frame = new TestFrame({ sendExact: true });
    const { json } = frame;
    const stored = json.stringify({ id: Number(json.parse(`[${ID}, ${NEIGHBOUR}]`)[0]) });
    expect(frame.send("/", json.stringify(json.parse(` ${stored}`))).gone).toEqual([]);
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
    const track = () => frame.send("/", `item=${FLOAT}`, { origin: "other", isToOwnSite: false }).gone.length;
    expect([track(), (frame.press(), track())]).toEqual([1, 0]);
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
    expect(frame.send("/", `{"id":${FLOAT},"id_str":"${ID}"}`).gone).toHaveLength(1);
    expect(frame.send("/", `{"id":${ID},"parent":${FLOAT}}`).gone).toEqual([]);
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

  test("a request that may name another record is dropped when the page is left, and the write behind it goes", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.json.parse(`[${ID}]`);
    const calls = [frame.send(`/${FLOAT}`, "", { method: "DELETE" }), frame.send("/other")];
    frame.requests.stopWaiting(true);
    expect([calls.map(({ endings }) => endings), frame.reports[0].outcome]).toEqual([
      [["aborted"], ["sent"]],
      "unanswered",
    ]);
  });
});

describe("without it", () => {
  test("one answer sends all that wait from that press, in their order", async () => {
    const frame = frameWith(ID, {});
    frame.enter("b", "1.122656452787798154");
    frame.send(`/${FLOAT}`, "1.1226564527877982");
    frame.send("/", FLOAT);
    expect(frame.question).toMatchObject({ reason: "inView", others: 1 });
    frame.answer("digits");
    expect(frame.log).toHaveLength(1);
    await turns();
    expect(frame.log.flatMap(({ gone }) => gone)).toEqual([`/${ID} 1.122656452787798154`, `/ ${ID}`]);
  });

  test("an answer serves a retry, but no delete and no later press", () => {
    const frame = frameWith(ID, {});
    frame.send("/", FLOAT);
    frame.answer("digits");
    expect(frame.send("/", FLOAT).gone).toEqual([`/ ${ID}`]);
    expect(frame.send(`/${FLOAT}`, "", { method: "DELETE" }).gone).toEqual([]);
    frame.answer("nothing");
    frame.press();
    expect(frame.send("/", FLOAT).gone).toEqual([]);
  });

  test("a number that was let go rounded is asked about again only after a new edit", () => {
    const frame = frameWith(ID, {});
    frame.send("/", FLOAT);
    frame.answer("rounded");
    frame.press();
    expect([frame.send("/", FLOAT).gone, frame.reports]).toEqual([[`/ ${FLOAT}`], []]);
    frame.enter("unit_price", NEIGHBOUR);
    expect(frame.send("/", FLOAT).gone).toEqual([]);
  });

  test("an edit drops the request that has the old number", () => {
    const frame = frameWith(ID, {});
    const { endings } = frame.send("/", FLOAT);
    frame.enter("unit_price", "5");
    expect([endings, frame.reports[0].outcome]).toEqual([["aborted"], "declined"]);
  });

  test("a repeat shares one request, unless a press came between", async () => {
    const frame = frameWith(ID, {});
    const calls = [frame.send("/", FLOAT), frame.send("/", FLOAT)];
    frame.press();
    calls.push(frame.send("/", FLOAT));
    frame.answer("digits");
    await turns();
    expect(calls.map(({ endings }) => endings)).toEqual([["shared"], ["sent"], []]);
  });

  test("only writes to the same origin wait behind a request", () => {
    const frame = frameWith(ID, {});
    frame.send("/", FLOAT);
    const later = [{}, { method: "GET" }, { origin: "other" }].map((options) => frame.send("/next", "", options));
    expect(later.map(({ gone }) => gone.length)).toEqual([0, 1, 1]);
  });

  test.each(["before", "after"])(
    "another site's request goes as it is where the own site gets the digits %s it",
    (order) => {
      const frame = frameWith(ID, {});
      const save = () => frame.send("/", `"${ID}"`);
      if (order === "before") save();
      const { gone } = frame.send("/track", FLOAT, { origin: "other", isToOwnSite: false });
      if (order === "after") save();
      expect([gone, frame.question, frame.reports]).toEqual([[`/track ${FLOAT}`], undefined, []]);
    },
  );

  test.each([{ isTabVisible: false }, { typingIn: "unit_price" }])(
    "with %j a request goes at once, with a warning",
    (state) => {
      const frame = Object.assign(frameWith(ID, {}), state);
      expect([frame.send("/", FLOAT).gone, frame.reports[0].outcome]).toEqual([[`/ ${FLOAT}`], "sentRounded"]);
    },
  );

  test("no more waits for an answer than a closing page can send", () => {
    const frame = frameWith(ID, {});
    expect(["a", "b"].map((origin) => frame.send("/", FLOAT, { bytes: 40_000, origin }).gone.length)).toEqual([0, 1]);
  });
});
