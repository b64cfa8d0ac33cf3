import { expect, test } from "vitest";
import { EventsUnderWay } from "./events-under-way";

const inputAt = (timeStamp: number) => ({ timeStamp, eventPhase: Event.NONE }) as Event;

test.each([
  [Infinity, true],
  [-Infinity, false],
])("long after the page's last input, a read of pending text follows a key at %s: %s", (keyAt, followsRead) => {
  const events = new EventsUnderWay();
  events.begin("input", inputAt(-Infinity));
  events.begin("input", inputAt(keyAt));
  events.noteRead();
  expect(events.facts.followsRead).toBe(followsRead);
});
