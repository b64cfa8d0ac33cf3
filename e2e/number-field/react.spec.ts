import { fileURLToPath } from "node:url";
import { build } from "vite";
import { expect, test, THOUSANDS } from "../support/test";

let script;
test.beforeAll(async () => {
  const entry = fileURLToPath(new URL("../fixtures/react-field.ts", import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, lib: { entry, formats: ["iife"], name: "app" } },
  });
  script = output[0].code;
});

for (const [update, text, state, shown, options] of [
  ["set(value)", "-1234.50", "-1234.50", "-1234.50"],
  ["set(value)", "1,234.05", "1234.05", "1,234.05", THOUSANDS],
  ["set(Number(value))", "10.05", 10.05, "10.05"],
  ["set(Number(value))", "-10", -10, "-10"],
  ["set(Number(value))", ".5", 0.5, ".5"],
  ["setTimeout(() => set(Number(value)))", "-0.5", -0.5, "-0.5"],
  ["setTimeout(() => set(value))", "1,234,567", "1234567", "1,234,567"],
  ["set(Number(value))", "1/2", 1, "1/2"],
  ["set(Number(value))", "1O0", 1, "1O0"],
]) {
  test(`typing ${text} where React does ${update} leaves the text alone`, async ({ user }) => {
    const html = `<div id="app"></div><script>update = (value, set) => ${update}</script><script src="/app.js"></script>`;
    await user.open(html, { ...options, files: { "/app.js": script } });
    await expect.poll(() => user.field()).toBeTruthy();
    await user.click();
    await user.typeSlowly(text);
    await expect.poll(async () => [await user.read("state"), await user.shown()]).toEqual([state, shown]);
  });
}

for (const update of ["set(Number(value))", "setTimeout(() => set(Number(value)))"]) {
  for (const [earlier, state] of [
    ["5", 5],
    ["", 0],
  ]) {
    test(`unreadable text that is left over “${earlier}” stays, where React does ${update}`, async ({ user }) => {
      const html = `<div id="app"></div><script>update = (value, set) => ${update}</script><script src="/app.js"></script>`;
      await user.open(html, { files: { "/app.js": script } });
      await expect.poll(() => user.field()).toBeTruthy();
      await user.click();
      await user.typeSlowly(earlier);
      await user.leave();
      await user.tabIn();
      await user.typeSlowly("1O0");
      await user.leave();
      await expect.poll(() => user.read("state")).toBe(state);
      await user.nextFrame();
      expect(await user.shown()).toBe("1O0");
    });
  }
}
