// What a page, or the user, can do in the middle of an edit.
import { expect, field, form, onlyIn, onSite, test, THOUSANDS } from "../support/test";

test("a number can be finished after a visit to another tab", async ({ user, app }) => {
  await user.open(field('step="any" onblur="window.wasLeft = true"'));
  // Playwright has every page believe that it has the focus.
  if (app.context) {
    await (await app.context.newCDPSession(user.page)).send("Emulation.setFocusEmulationEnabled", { enabled: false });
  }
  await user.click();
  await user.type("12.");
  const other = await app.newPage();
  await other.bringToFront();
  await other.close();
  await user.page.bringToFront();
  await user.type("5");
  expect(await user.read("[n.value, window.wasLeft]")).toEqual(["12.5", true]);
});

for (const handler of [
  'oninput="this.value = Number(this.value)"',
  'oninput="const read = this.value; setTimeout(() => this.value = read)"',
  'onchange="this.value = this.value"',
  'onblur="this.value = +this.value || 0"',
]) {
  test(`unreadable text outlasts ${handler}`, async ({ user }) => {
    await user.open(form(`value="5" ${handler}`));
    await user.click();
    await user.press("Command+a");
    await user.typeSlowly("1/2");
    await user.leave();
    expect([await user.shown(), await user.read("f.checkValidity()")]).toEqual(["1/2", false]);
  });
}

test("a Clear button empties unreadable text, once that has stopped a press", async ({ user }) => {
  await user.open(
    `${field('oninput="window.read = this.value"')}<button id="clear" onclick="n.value = ''">Clear</button>`,
  );
  await user.paste("1/2");
  await user.click("#clear");
  await user.click("#clear");
  expect(await user.shown()).toBe("");
});

test("a grid that saves on an arrow gets the settled value", async ({ user }) => {
  await user.open(
    field(`step="any" onkeydown="if (event.key === 'ArrowDown') return window.saved = this.value, false"`),
  );
  await user.click();
  await user.type("1,25");
  await user.press("ArrowDown");
  expect(await user.read("saved")).toBe("1.25");
});

test("a page that cancels on Escape cancels a sum", async ({ user }) => {
  await user.open(field(`value="100" onkeydown="if (event.key === 'Escape') this.value = 100, this.blur()"`));
  await user.tabIn();
  await user.type("=5*5");
  await user.press("Escape");
  expect(await user.shown()).toBe("100");
});

test("pending text reaches the server after the page has moved its field", async ({ user, site }) => {
  await user.open(form());
  await user.click();
  await user.type("1,25");
  await user.read("f.prepend(n)");
  await user.click("#send");
  await expect.poll(() => site.received).toEqual(["n=1.25"]);
});

test("a field that is taken out and put back keeps its value and its error", async ({ user }) => {
  await user.open(form(), onSite({ precision: "u8" }));
  await user.paste("1e400");
  await user.leave();
  await user.read("void (window.kept = f.removeChild(n))");
  await expect.poll(() => user.read("kept.role")).toBe(null);
  await user.read("f.prepend(kept)");
  await expect.poll(() => user.read("[n.value, f.checkValidity()]")).toEqual(["1e400", false]);
});

for (const html of [
  `<input id="n" value="9007199254740992" onfocus="this.type = 'number'">`,
  field('value="9007199254740992" style="opacity:0" onfocus="requestAnimationFrame(() => this.style.opacity = 1)"'),
]) {
  test(`a field that is ready only after its focus is exact: ${html}`, async ({ user }) => {
    await user.open(html);
    await user.tabIn();
    await user.nextFrame();
    await user.press("ArrowUp");
    expect(await user.value()).toBe("9007199254740993");
  });
}

test("a field that was made in another frame is exact", async ({ user }) => {
  await user.open('<iframe id="i"></iframe>');
  await user.read(
    `void i.contentDocument.body.append(window.n = Object.assign(document.createElement("input"), { type: "number", value: "9007199254740992" }))`,
  );
  await user.click("iframe");
  await user.read("n.focus()");
  await expect.poll(() => user.read("n.role")).toBe("spinbutton");
  await user.press("ArrowUp");
  expect(await user.value()).toBe("9007199254740993");
});

test("a Save button that reads a float gets the warning, however slow the click", async ({ user }) => {
  await user.open(`${field()}<button id="save" onclick="n.valueAsNumber">Save</button>`);
  await user.paste("9007199254740993");
  await user.click("#save", 0.5, 150);
  expect(await user.says("warning")).toEqual([expect.stringContaining("9,007,199,254,740,992")]);
});

test("a page that rounds the value shortly after it is left gets the warning", async ({ user }) => {
  await user.open(field('onchange="setTimeout(() => n.value = Number(n.value), 100)"'));
  await user.paste("9007199254740993");
  await user.press("Tab");
  await expect.poll(() => user.says("warning")).toEqual([expect.stringContaining("9,007,199,254,740,992")]);
});

test("the hint does not catch the click that raised it", async ({ user }) => {
  await user.open(
    `<button id="cancel" style="display:block;height:60px" onclick="window.isCancelled = true">Cancel</button>${field()}`,
  );
  await user.click();
  await user.type("1e");
  await user.click("#cancel", 0.5, 150);
  expect(await user.read("window.isCancelled")).toBe(true);
});

for (const [tag, show] of [
  ["div popover", "showPopover"],
  ["dialog closedby=any", "showModal"],
]) {
  test(`a click on an offer leaves a ${tag} open`, async ({ user }) => {
    await user.open(`<${tag} id="d">${field('max="10"')}</${tag.split(" ")[0]}><script>d.${show}()</script>`);
    await user.click();
    await user.type("50");
    await user.nextFrame();
    await user.click("[data-part=fix]");
    expect(await user.read("[n.value, d.checkVisibility()]")).toEqual(["10", true]);
  });
}

test("a tap on an offer is kept from the page", async ({ alone }) => {
  onlyIn("chromium", "Only its protocol can play a finger.");
  const { user } = await alone({ hasTouch: true });
  await user.open(
    `${field('max="10"')}<script>seen = []; for (const type of ["touchstart", "touchend"]) document.addEventListener(type, () => seen.push(type), true)</script>`,
  );
  await user.paste("50");
  await user.nextFrame();
  const [{ box }] = await user.parts("fix");
  await user.page.touchscreen.tap(box.x + 10, box.y + 10);
  await expect.poll(() => user.read("[n.value, seen]")).toEqual(["10", []]);
});

test("the page gets a paste as a paste, and can refuse it", async ({ user }) => {
  await user.open(field(`oninput="window.kind = event.inputType"`));
  await user.read(`n.addEventListener("beforeinput", (event) => /\\D/.test(event.data) && event.preventDefault())`);
  await user.paste("15");
  await user.paste("-1.5");
  expect(await user.read("[n.value, kind]")).toEqual(["15", "insertFromPaste"]);
});

for (const type of ["paste", "beforeinput"]) {
  test(`two pasted lines are not joined where the page hides the ${type} event`, async ({ user }) => {
    await user.open(field('value="7"'));
    await user.read(`n.addEventListener("${type}", (event) => event.stopImmediatePropagation())`);
    await user.paste("123\n456");
    expect([await user.shown(), await user.says("fix")]).toEqual(["7", ["Use the total, 579"]]);
  });
}

test("a spin button steps once where the page hides the press", async ({ user }) => {
  await user.open(
    field('value="1" onmousedown="event.stopImmediatePropagation()" onchange="window.changedTo = this.value"'),
  );
  const { box } = await user.field();
  await user.clickAt(box.right - 10, box.top + box.height * 0.3);
  await expect.poll(() => user.read("window.changedTo")).toBe("2");
});

test("an invalid value stays invalid when its fieldset is enabled", async ({ user }) => {
  await user.open(
    `<form id="f"><fieldset id="set" disabled>${field('max="10" value="5000"')}</fieldset></form>`,
    THOUSANDS,
  );
  await expect.poll(() => user.shown()).toBe("5,000");
  expect(await user.read("set.disabled = false, f.checkValidity()")).toBe(false);
});

test("an aria-invalid that the page sets is the page's, though it equals ours", async ({ user }) => {
  await user.open(field('max="10" onblur="this.ariaInvalid = !this.validity.valid"'));
  await user.paste("50");
  await user.leave();
  await expect.poll(() => user.read("[n.role, n.ariaInvalid]")).toEqual([null, "true"]);
});
