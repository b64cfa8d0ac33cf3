import * as frame from "./frame";

/** The build moves all of `./frame` inside this function (see vite.config.ts), so call it once, on first need. */
export function loadFrame(): typeof frame {
  return frame;
}
