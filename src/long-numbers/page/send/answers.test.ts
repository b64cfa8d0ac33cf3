import { describe, expect, test } from "vitest";
import { TestFrame } from "../../contracts/frame";

const ID = "1234567890123456789";
const NEIGHBOUR = "1234567890123456790";
const FLOAT = "1234567890123456800";
const OK = { answer: "ok" };
const LATE = { mayAsk: false };
const DELETE = { method: "DELETE" };

function frameWith(...texts) {
  const frame = new TestFrame();
  texts.forEach((text, index) => frame.enter(`field${index}`, text));
  return frame;
}

const outcomesOf = ({ reports }) => reports.map(({ outcome }) => outcome);

describe("an answer", () => {
  test("does for all the numbers of a request, and the question counts those that it does not show", () => {
    const ids = [1, 2, 3, 4].map((first) => first + ID);
    const frame = frameWith(...ids);
    expect(frame.send("/", `[${ids.map(Number)}]`, OK)).toBe(`/ [${ids}]`);
    expect([frame.question.shown.length, frame.question.moreWhole, frame.question.moreRounded]).toEqual([2, 2, 0]);
  });

  test("gives no digits to a number in doubt that the question did not show", () => {
    const ids = [1, 2, 3].map((first) => first + ID);
    const frame = frameWith(...ids);
    const text = (numbers) => numbers.map((each) => `item-${each}`).join();
    expect(frame.send("/", text(ids.map(Number)), OK)).toBe(`/ ${text([ids[0], ids[1], Number(ids[2])])}`);
    expect(frame.question).toMatchObject({ moreWhole: 0, moreRounded: 1 });
  });

  test("serves a retry and the press's other requests, but no delete and no later press", () => {
    const frame = frameWith(ID);
    frame.send("/", FLOAT, OK);
    expect([frame.send("/", FLOAT, LATE), frame.send("/log", FLOAT)]).toEqual([`/ ${ID}`, `/log ${ID}`]);
    expect(frame.send(`/${FLOAT}`, "", DELETE)).toBeUndefined();
    frame.press();
    expect(frame.send("/", FLOAT)).toBeUndefined();
  });

  test("gives a float with several meanings no digits in another request", () => {
    const frame = new TestFrame({ sendExact: true });
    frame.write("owner", frame.json.parse(`[${ID},${NEIGHBOUR}]`)[0]);
    expect([frame.send("/", `owner=${FLOAT}`, OK), frame.send("/", `id=${FLOAT}`)]).toEqual([
      `/ owner=${ID}`,
      undefined,
    ]);
  });

  test("of Cancel stops the retries however late, and lets a later request of another kind go with a warning", () => {
    const frame = frameWith(ID);
    frame.send("/?try=1", FLOAT);
    const later = [
      frame.send("/fallback", FLOAT, OK),
      frame.send("/?try=2", FLOAT, LATE),
      frame.send("/log", FLOAT, LATE),
    ];
    expect([later, outcomesOf(frame)]).toEqual([[undefined, undefined, `/log ${FLOAT}`], ["sentRounded"]]);
    frame.press();
    expect(frame.send("/?try=1", FLOAT, OK)).toBe(`/?try=1 ${ID}`);
  });

  test("of OK serves a poll that began at its press, which is not asked about at the next", () => {
    const frame = frameWith(ID);
    const sent = [OK, LATE, LATE].map((options) => frame.send("/status", FLOAT, options));
    frame.press();
    expect([...sent, frame.send("/status", FLOAT)]).toEqual([ID, ID, ID, FLOAT].map((each) => `/status ${each}`));
    expect(outcomesOf(frame).at(-1)).toBe("sentRounded");
  });

  test("that sent a float as it was does not round it in a request that could have its digits", () => {
    const frame = frameWith(ID);
    frame.send("/quote", `[${FLOAT},${FLOAT}]`, OK);
    expect(frame.send("/pay", FLOAT, OK)).toBe(`/pay ${ID}`);
  });

  test("about one delete serves its retry, and not the delete of another record", () => {
    const frame = frameWith(ID);
    frame.send(`/lists/1/${FLOAT}`, "", { ...DELETE, ...OK });
    expect([1, 2].map((list) => frame.send(`/lists/${list}/${FLOAT}`, "", DELETE))).toEqual([
      `/lists/1/${ID}`,
      undefined,
    ]);
  });

  test("brings no note in place of the warning about another request of its press", () => {
    const frame = frameWith(ID);
    frame.send("/log", `{"m":"pay ${FLOAT} today"}`);
    expect([frame.send("/", FLOAT, OK), outcomesOf(frame)]).toEqual([`/ ${ID}`, ["sentRounded"]]);
  });

  test("that sent the digits brings a warning where the next request cannot be given them", () => {
    const frame = frameWith(ID);
    frame.send("/", FLOAT, OK);
    expect(frame.send("/both", `[${FLOAT},${FLOAT}]`)).toBe(`/both [${FLOAT},${FLOAT}]`);
    expect(outcomesOf(frame)).toEqual(["sentExact", "sentRounded"]);
  });
});

describe("a request goes unasked, with a warning,", () => {
  test.each([
    ["long after a press", LATE],
    ["where the browser shows no dialog", { answer: () => undefined }],
  ])("%s", (_, options) => {
    const frame = frameWith(ID);
    expect([frame.send("/", FLOAT, options), outcomesOf(frame)]).toEqual([`/ ${FLOAT}`, ["sentRounded"]]);
  });

  test("where it has gone unasked before, whatever its counter says, and even after a Cancel", () => {
    const frame = frameWith(ID);
    frame.send("/poll?at=100", FLOAT, LATE);
    frame.press();
    expect([frame.send("/save", FLOAT), frame.send("/poll?at=2000", FLOAT)]).toEqual([
      undefined,
      `/poll?at=2000 ${FLOAT}`,
    ]);
  });
});

test("a number that the user lets go rounded is asked about again only after an edit, and is never called whole", () => {
  const other = `7${ID}`;
  const frame = frameWith(ID, other);
  frame.send("/", FLOAT);
  frame.requests.answers.leaveRounded();
  frame.press();
  expect([frame.send("/", `[${FLOAT},${Number(other)}]`, OK), frame.reports]).toEqual([`/ [${FLOAT},${other}]`, []]);
  frame.enter("field0", ID.slice(0, -1));
  frame.enter("field0", ID);
  expect(frame.send("/", FLOAT)).toBeUndefined();
});

test("a float with several meanings that the user lets go is still asked about in a delete, where OK sends it as it is", () => {
  const frame = new TestFrame({ sendExact: true });
  frame.write("id", frame.json.parse(`[${ID},${NEIGHBOUR}]`)[0]);
  frame.send(`/${FLOAT}`, "", DELETE);
  expect(frame.question.offersDigits).toBe(true);
  frame.requests.answers.leaveRounded();
  frame.press();
  expect([frame.send(`/${FLOAT}`, "", { ...DELETE, ...OK }), frame.question.isDelete]).toEqual([`/${FLOAT}`, true]);
});

test("another site's request goes as it is where the own site has got the digits", () => {
  const frame = frameWith(ID);
  frame.send("/", `"${ID}"`);
  expect([frame.send("/track", FLOAT, { isToOwnSite: false }), frame.reports]).toEqual([`/track ${FLOAT}`, []]);
});

describe("digits are offered", () => {
  const fill = (text, number) => text.replaceAll("#", number);

  test.each([
    ["/items/#", "", "/items/#"],
    ["/items/#", `{"_id":#}`, `/items/# {"_id":#}`],
    ["/items/#", `{"parent":#}`, `/items/${FLOAT} {"parent":#}`],
    ["/items/#", `{"parent":"${ID}"}`, `/items/${FLOAT} {"parent":"#"}`],
  ])("in the address %s with the body %s as in %s", (address, body, sent) => {
    expect(frameWith(ID).send(fill(address, FLOAT), fill(body, FLOAT), OK)).toBe(fill(sent, ID));
  });

  test("in no address once the number has left its field", () => {
    const frame = frameWith(ID);
    frame.write("field0", "");
    frame.press();
    expect([frame.send(`/${FLOAT}`, "", OK), outcomesOf(frame)]).toEqual([`/${FLOAT}`, ["sentAsAgreed"]]);
  });

  test.each([
    ["/items/#", "", false],
    ["/items", `{"ids":[#]}`, false],
    ["/search", `{"userQuery":#}`, true],
  ])("after a search, in %s %s: %s", (address, body, offersDigits) => {
    const frame = frameWith(ID);
    frame.send(`/items?user_query=${ID}`, "", { method: "GET" });
    // Sending it unchanged does not make its key one that the number has had.
    for (let count = 0; count < 2; count++) {
      frame.press();
      frame.send(fill(address, FLOAT), fill(body, FLOAT), OK);
      expect(frame.question).toMatchObject({ offersDigits, reason: offersDigits ? "inView" : "otherRecord" });
    }
  });

  test.each([`/?id_gte=${FLOAT}&id_lte=${FLOAT}`, `/?q=%25${ID}%25`, `/search/${ID}`])(
    "in no delete after the search %s",
    (search) => {
      const frame = frameWith(ID);
      frame.send(search, "", { method: "GET", ...LATE });
      frame.press();
      expect(frame.send(`/${FLOAT}`, "", { ...DELETE, ...OK })).toBe(`/${FLOAT}`);
      expect(frame.send("/", `[${FLOAT}]`, { ...DELETE, ...OK })).toBe(`/ [${FLOAT}]`);
    },
  );

  test("at a save, although a sentence has had the float before", () => {
    const frame = frameWith(ID);
    frame.send("/log", `{"m":"changed to ${FLOAT}"}`, LATE);
    frame.press();
    expect(frame.send("/", `{"v":${FLOAT}}`, OK)).toBe(`/ {"v":${ID}}`);
  });

  test("anywhere again once the number is entered anew", () => {
    const frame = frameWith(ID);
    frame.send(`/?q=${ID}`, "", { method: "GET" });
    for (const text of ["", ID]) frame.enter("field0", text);
    expect(frame.send(`/${FLOAT}`, "", OK)).toBe(`/${ID}`);
  });
});
