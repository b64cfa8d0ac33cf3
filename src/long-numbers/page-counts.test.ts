import { afterEach, expect, test, vi } from "vitest";
import { needsReload } from "./page-counts";
import { tellPage } from "./page-link";

vi.mock("./page-link", () => ({ tellPage: vi.fn() }));
afterEach(() => void vi.unstubAllGlobals());

test.each([
  ["https://example.test/", false, true],
  ["http://example.test/", undefined, true],
  ["https://example.test/", true, false],
  ["about:srcdoc", false, false],
  ["blob:https://example.test/1", false, false],
])(
  "at %s, where the page's world says %s of having read from the start, needing a reload is %s",
  (address, answer, expected) => {
    vi.stubGlobal("location", new URL(address));
    vi.mocked(tellPage).mockImplementation(({ name }) => (name === "isFromStart" ? answer : undefined));
    expect(needsReload()).toBe(expected);
  },
);
