import { LIBRARIES, openLibraries } from "../fixtures/library-page";
import { expect, test } from "../support/test";
import { ended, takeFill, undo } from "./forms";

const mountColumn = (library, isGerman) => `(async () => {
  const rows = [];
  for (const value of [7.5, undefined, 1200]) {
    await mount("${library}", { isGerman: ${isGerman}, isMoney: true, value }, box.appendChild(document.createElement("div")));
    rows.push({ n, values });
  }
  Object.assign(window, { n: rows[0].n, states: () => rows.map(({ values }) => values.at(-1) || 0) });
})()`;

// The page's language is English throughout, so a German widget has to be told by its own signs.
for (const library of LIBRARIES) {
  for (const isGerman of [false, true]) {
    test(`a column fills ${library} in ${isGerman ? "German" : "English"}, and is undone`, async ({ user }) => {
      await openLibraries(user);
      await user.read(mountColumn(library, isGerman));
      await user.paste("10\n1.234,5\n-30,25\n");
      expect(await user.read("states()")).toEqual([7.5, 0, 1200]);
      await takeFill(user);
      await ended(user);
      expect([await user.read("states()"), await user.says("warning")]).toEqual([[10, 1234.5, -30.25], []]);
      await undo(user, "Command+z");
      expect([await user.read("states()"), await user.says("warning")]).toEqual([[7.5, 0, 1200], []]);
    });
  }
}
