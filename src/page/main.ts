"use strict";
import { listen, responder } from "../platform/channel";
import { runAsOnlyCopy } from "../platform/lifetime";
import { loadDispatch } from "./load-dispatch";
import { TO_PAGE } from "../platform/protocol";

let dispatch: ReturnType<typeof loadDispatch> | undefined;

const respond = responder((body, event) => (dispatch ??= loadDispatch()).serve(body, event));
runAsOnlyCopy(
  TO_PAGE,
  () => [listen(window, TO_PAGE, respond)],
  () => dispatch?.restoreAll(),
);
