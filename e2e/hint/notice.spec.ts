import { bundle } from "../support/bundle";
import { expect, test } from "../support/test";

const ANCHORS = {
  "a text area that fills the frame":
    '<textarea id="a" style="position:fixed;inset:0;width:100%;height:100%"></textarea>',
  "a text area of one pixel":
    '<textarea id="a" style="all:unset;position:fixed;top:50%;left:50%;width:1px;height:1px"></textarea>',
  "a text area far to the left": '<textarea id="a" style="position:fixed;top:40px;left:-9999px"></textarea>',
  "an editor taller than the frame":
    '<div id="a" contenteditable style="position:absolute;top:-900px;width:90%;height:3000px"></div>',
  "a button in the corner": '<button id="a" style="position:fixed;right:0;bottom:0">Save</button>',
  "a button far below": '<button id="a" style="margin-top:3000px">Save</button>',
  "a hidden button": '<button id="a" hidden>Save</button>',
  "the body": '<body id="a">Text',
};

const isInside = (inner, outer) =>
  inner.left >= outer.left && inner.top >= outer.top && inner.right <= outer.right && inner.bottom <= outer.bottom;

let script;
test.beforeAll(async () => {
  script = await bundle(new URL("notice-page.ts", import.meta.url));
});

for (const [width, height] of [
  [320, 160],
  [700, 400],
]) {
  test(`every line of a notice is on screen in a frame of ${width} by ${height}`, async ({ user }) => {
    for (const [name, html] of Object.entries(ANCHORS)) {
      await user.open(`<iframe src="/frame" width="${width}" height="${height}"></iframe>`, {
        files: { "/frame": `<!doctype html>${html}<script src="/notice.js"></script>`, "/notice.js": script },
      });
      const frame = await (await user.page.$("iframe")).contentFrame();
      await frame.evaluate("app.showNotice(a)");
      await user.nextFrame();
      const [hint, ...lines] = (await user.probe("visible", "[data-part]", frame)).map(({ box }) => box);
      expect(isInside(hint, { left: 0, top: 0, right: width, bottom: height }), name).toBe(true);
      expect(
        lines.map((line) => isInside(line, hint)),
        name,
      ).toEqual([true, true, true, true, true]);
    }
  });
}
