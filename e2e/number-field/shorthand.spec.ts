import { expect, form, test } from "../support/test";

test("a sum typed onto a value is previewed, and the page gets only its result", async ({ user }) => {
  await user.open(`${form('value="200" oninput="log.push(this.value)"')}<script>const log = []</script>`);
  await user.click();
  await user.press("End");
  await user.type("-20+10%");
  await expect.poll(() => user.says("note")).toEqual(["= 198"]);
  expect(await user.value()).toBe("200");
  await user.leave();
  expect(await user.read("log")).toEqual(["198"]);
});

for (const [text, chord, value] of [
  ["2.5 million", "Enter", "2500000"],
  ["5m", "Alt+Shift+Enter", "5"],
  ["1,640.25 DR", "Alt+Enter", "-1640.25"],
]) {
  test(`a paste of ${JSON.stringify(text)} waits until ${chord} takes ${value}`, async ({ user }) => {
    await user.open(form('step="any"'));
    await user.paste(text);
    expect(await user.read("[n.value, f.checkValidity()]")).toEqual(["", false]);
    await user.press(chord);
    expect(await user.submit()).toBe(`n=${value}`);
  });
}

test("a column in a lone field is offered as its exact total", async ({ user }) => {
  await user.open(form('step="any"'));
  await user.paste("0.1\r\n0.2\r\n$1,200\r\n");
  expect(await user.shown()).toBe("");
  await user.press("Alt+Enter");
  expect(await user.submit()).toBe("n=1200.3");
});

test("a timestamp with an offset is not worked out", async ({ user }) => {
  await user.open(form());
  await user.paste("2026-12-21T10:00:00+02:00");
  await expect.poll(() => user.says("error")).toEqual([expect.stringContaining("date")]);
  expect([await user.value(), await user.says("fix")]).toEqual(["", []]);
});
