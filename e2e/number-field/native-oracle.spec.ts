import { copyText } from "../../scripts/lib/clipboard";
import { randomAction, randomAttributes, randomFrom } from "../support/actions";
import { expect, field, test, THOUSANDS } from "../support/test";

const SEED = Number(process.env.ORACLE_SEED ?? 1);
const SEQUENCES = Number(process.env.ORACLE_SEQUENCES ?? 8);
const ACTIONS = 25;

/** Runs in the page. It logs events, and defines `observe()`, which returns all that a script can see. */
function instrument() {
  const [n, f] = ["n", "f"].map((id) => document.getElementById(id));
  const events = [];
  for (const type of [
    "focus",
    "blur",
    "focusin",
    "focusout",
    "keydown",
    "keyup",
    "input",
    "change",
    "invalid",
    "submit",
    "reset",
  ]) {
    document.addEventListener(
      type,
      (event) => [n, f].includes(event.target) && events.push(`${type} ${n.value}`),
      true,
    );
  }
  f.addEventListener("submit", (event) => event.preventDefault());
  // The page saves on these keys.
  addEventListener("keydown", (event) => (event.code === "KeyS" || event.key === "F9") && event.preventDefault());
  window.observe = () => {
    const flags = [];
    for (const flag in n.validity) if (n.validity[flag]) flags.push(flag);
    return {
      value: n.value,
      limits: { min: n.min, max: n.max, step: n.step, defaultValue: n.defaultValue, readOnly: n.readOnly },
      number: String(n.valueAsNumber),
      flags,
      // For text that is no number, ours names the cause.
      message: n.validity.badInput ? Boolean(n.validationMessage) : n.validationMessage,
      attributes: [
        n.type,
        ...["type", "value", "maxlength"].map((name) => n.getAttribute(name)),
        n.maxLength,
        n.selectionStart,
      ],
      matches: ["[type=number]", ":invalid", ":placeholder-shown"].filter((selector) => n.matches(selector)),
      sent: [...new FormData(f)].join(),
      focus: document.activeElement.id,
      events: events.splice(0),
    };
  };
}

async function enter(user, { ours, native, isPasted, pauses }, onNative) {
  const text = onNative ? ours : native;
  if (isPasted) await copyText(user.page, text);
  await user.read("n.focus(), n.select()");
  await (isPasted ? user.press("Command+v") : user.type(text));
  // The page has the number after a pause, with no commit.
  if (pauses && onNative) await expect.poll(() => user.value()).toBe(onNative.value);
}

/** `onNative` is what the action gave on the native field, once it has been played there. */
async function act(user, { script, click, keys = [], text = "", more = "", after = [], entry }, onNative) {
  const result = script && (await user.read(`try { (${script}) === false } catch (error) { error.name }`));
  await user.press(...keys);
  await user.type(text);
  if (click) await user.click(click, 0.55);
  if (entry) await enter(user, entry, onNative);
  await user.type(more);
  await user.press(...after);
  await user.nextFrame();
  return { ...(await user.read("observe()")), result };
}

function withoutTrailingZeros(seen) {
  return JSON.parse(JSON.stringify(seen).replace(/(\.\d*[1-9])0+(?=")|\.0+(?=")/g, "$1"));
}

const isChange = (event) => event.startsWith("change");
const withoutChange = (seen) => ({ ...seen, events: seen.events.filter((event) => !isChange(event)) });
/** The two fields get other keys for an entry, and so other `input` events. */
const withoutKeys = (seen) => ({ ...seen, events: seen.events.filter((event) => !/^(?:key|input)/.test(event)) });

for (let index = 0; index < SEQUENCES; index++) {
  const seed = SEED + index;
  const options = seed % 2 ? {} : THOUSANDS;
  test(`sequence ${seed} looks to the page as it does on a native field`, async ({ user }) => {
    const random = randomFrom(seed);
    const attributes = randomAttributes(random);
    const open = async (formAttributes) => {
      await user.page.mouse.move(700, 500);
      await user.open(
        `<form id="f" ${formAttributes}>${field(`style="width:300px" ${attributes}`)}<button id="send">Send</button></form>
        <button id="keep" tabindex="-1" onmousedown="return false">Keep the focus</button>`,
        options,
      );
      await user.page.evaluate(instrument);
      await user.click("#before");
      return user.read("observe()");
    };

    // Firefox gives the arrows to its list of what was sent before under this name.
    let native = await open('data-everydigit="off" autocomplete="off"');
    const steps = [];
    while (steps.length < ACTIONS) {
      const action = randomAction(
        random,
        native,
        steps.map(({ action }) => action),
      );
      steps.push({ action, native: (native = await act(user, action)) });
    }

    await open("");
    const story = [attributes];
    let mayChangeDiffer = false;
    for (const { action, native } of steps) {
      story.push(JSON.stringify(action));
      let pair = [await act(user, action, native), native];
      // Once a script has written to a focused field, the browsers disagree on what the next `change` is judged against.
      mayChangeDiffer ||= native.focus === "n" && /value|step[UD]|reset/i.test(action.script);
      const firedChange = pair.filter(({ events }) => events.some(isChange)).length;
      if (mayChangeDiffer && firedChange === 1) pair = pair.map(withoutChange);
      if (firedChange === 2 && !action.script) mayChangeDiffer = false;
      if (action.entry) pair = pair.map(withoutKeys);
      if (action.keepsPlaces) pair = pair.map(withoutTrailingZeros);
      expect(pair[0], story.join("\n")).toEqual(pair[1]);
      // A read-only field hides its custom message, so one that has both is left native.
      const mayBeNative = story.some((line) => line.includes("readonly")) && story.some((line) => line.includes("No"));
      if (native.focus !== "n") mayChangeDiffer = false;
      else if (!mayBeNative) expect(await user.isSwapped(), story.join("\n")).toBe(true);
    }
  });
}
