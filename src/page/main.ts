"use strict";
import "../long-numbers/page/natives";
import { listen, responder } from "../platform/channel";
import { runAsOnlyCopy } from "../platform/lifetime";
import { KEEP_DIGITS, TO_PAGE } from "../platform/protocol";
import { loadDispatch } from "./load-dispatch";

let dispatch: ReturnType<typeof loadDispatch> | undefined;

const respond = responder((body, event) => (dispatch ??= loadDispatch()).serve(body, event));
const keepDigits = (): void => (dispatch ??= loadDispatch()).keepDigitsFromStart();
runAsOnlyCopy(
  TO_PAGE,
  () => [listen(window, TO_PAGE, respond), listen(window, KEEP_DIGITS, keepDigits)],
  () => dispatch?.restoreAll(),
);
