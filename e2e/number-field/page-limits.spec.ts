// Attributes that do not mean what they seem to, and pages that correct the value as it is typed.
import { expect, field, form, onSite, test, THOUSANDS } from "../support/test";

async function typeOver(user, html, text, options) {
  await user.open(html, options);
  await user.tabIn();
  await user.typeSlowly(text);
}

for (const [where, html, errors] of [
  ["no form", field('step="1"'), 0],
  ["no form and no step attribute", field(), 0],
  ["a form with novalidate", `<form novalidate onsubmit="return false">${field('step="1"')}</form>`, 0],
  ["a form that cannot be submitted", `<form>${field('step="1"')}<input><button type="button">Save</button></form>`, 0],
  ["a form whose button is outside it", `<form id="f">${field()}<input></form><button form="f">Save</button>`, 1],
  ["a form", form('step="1"'), 1],
  ["no form and a step of 2", field('step="2"'), 1],
]) {
  test(`12.50 with ${where} shows ${errors} errors, and the page reads the native validity`, async ({ user }) => {
    await typeOver(user, html, "12.50");
    await user.press("Enter");
    await user.nextFrame();
    expect(await user.says("error")).toHaveLength(errors);
    expect(await user.read("[n.validity.stepMismatch, n.ariaInvalid]")).toEqual([true, errors ? "true" : null]);
  });
}

test("a step that no form checks leaves the display format on", async ({ user }) => {
  await typeOver(user, field('step="1"'), "1234.5", THOUSANDS);
  await user.leave();
  expect(await user.shown()).toBe("1,234.5");
});

test("a min of Number.EPSILON refuses zero, and does not shift the steps", async ({ user }) => {
  await typeOver(user, form(`min="${Number.EPSILON}" step="0.01"`), "0");
  expect(await user.submit()).toBe(null);
  expect(await user.says("error")).toEqual(["The number must be above 0."]);
  await user.press("ArrowUp");
  expect(await user.submit()).toBe("n=0.01");
});

for (const attributes of [`step="${1 / 60}"`, 'step="0.333333333"']) {
  test(`with ${attributes}, a round number is as valid as in a native field`, async ({ user }) => {
    await typeOver(user, `${form(attributes)}<input id="native" type="number" ${attributes}>`, "2");
    expect(await user.read("n.validity.valid")).toBe(await user.read("native.value = 2, native.validity.valid"));
  });
}

test("a float that the page copies into the value attribute causes no step error, and no step to it", async ({
  user,
}) => {
  const mirror = `value="5" oninput="this.setAttribute('value', Number(this.value))"`;
  await typeOver(user, form(mirror), "1.123456789012345678", onSite({ sendExact: true }));
  expect(await user.read("f.checkValidity()")).toBe(true);
  await user.press("ArrowUp");
  expect(await user.submit()).toBe("n=2.123456789012345678");
});

test("a value attribute that the page never changes is an exact base for the steps", async ({ user }) => {
  await typeOver(user, form('value="9007199254740992" step="2"'), "9007199254740993");
  expect(await user.submit()).toBe(null);
});

for (const [text, value] of [
  ["-10", "-10"],
  [".5", "0.5"],
  ["-.5", "-0.5"],
  ["-0.5", "-0.5"],
  ["2e3", "2000"],
]) {
  for (const write of ["n.value = Number(n.value)", "const v = +n.value; setTimeout(() => (n.value = v))"]) {
    test(`${text} typed over a value outlasts ${write}`, async ({ user }) => {
      await typeOver(user, field(`step="any" value="100" oninput="${write}"`), text);
      await user.leave();
      expect(Number(await user.value())).toBe(Number(value));
    });
  }
}

for (const [property, answer] of [
  ["value", "parseFloat(n.value)"],
  ["value", "Number(n.value) || 1"],
  ["value", "n.value || 100"],
  ["valueAsNumber", "n.valueAsNumber"],
]) {
  test(`a minus typed over a value outlasts a later write of ${answer}`, async ({ user }) => {
    const write = `const v = ${answer}; setTimeout(() => (n.${property} = v))`;
    await typeOver(user, field(`step="any" value="100" oninput="${write}"`), "-25");
    await user.leave();
    expect(Number(await user.value())).toBe(-25);
  });
}

test("a page may replace a lone minus once the field is left", async ({ user }) => {
  await typeOver(user, field('value="100" onblur="n.value = Number(n.value)"'), "-");
  await user.leave();
  expect(await user.shown()).toBe("0");
});

for (const [start, rest, value] of [
  ["1,2", "34", "1234"],
  ["2*", "3", "10"],
]) {
  test(`a late clamp does not cut into ${start}${rest}, and still applies to the result`, async ({ user }) => {
    const clamp = "n.value < 10 && (n.value = 10)";
    await typeOver(user, field(`onchange="${clamp}"`), start);
    await user.read(clamp);
    await user.type(rest);
    expect(await user.shown()).toBe(start + rest);
    await user.leave();
    expect(await user.value()).toBe(value);
  });
}

for (const ask of ["n.form.checkValidity()", "new FormData(n.form)"]) {
  test(`a page that calls ${ask} and tidies the value after each key does not cut into 1,234`, async ({ user }) => {
    const tidy = `${ask}, n.value = parseInt(n.value), ${ask}`;
    await typeOver(user, form(`oninput="${tidy}" onkeyup="${tidy}"`), "1,234");
    expect(await user.submit()).toBe("n=1234");
  });
}

test("a write that does not depend on the value replaces pending text", async ({ user }) => {
  await typeOver(user, field(), "1,2");
  await user.read("n.value = 500");
  expect(await user.shown()).toBe("500");
});
