import * as dispatch from "./dispatch";

/** The build moves all of `./dispatch` inside this function (see vite.config.ts), so call it once, on first need. */
export function loadDispatch(): typeof dispatch {
  return dispatch;
}
