"use strict";
import "../long-numbers/page/send/native-senders";
import { listen, responder } from "../platform/channel";
import { guarded } from "../platform/faults";
import { runAsOnlyCopy } from "../platform/lifetime";
import { SEND_EXACT, TO_PAGE } from "../platform/protocol";
import type { AsText } from "../settings/rule";
import { loadDispatch } from "./load-dispatch";

let dispatch: ReturnType<typeof loadDispatch> | undefined;

const respond = responder((body, event) => (dispatch ??= loadDispatch()).serve(body, event));

function onSendExact(event: Event): void {
  guarded("start with sendExact", () =>
    (dispatch ??= loadDispatch()).startWithSendExact((event as CustomEvent<AsText>).detail),
  );
}

runAsOnlyCopy(
  TO_PAGE,
  () => [listen(window, TO_PAGE, respond), listen(window, SEND_EXACT, onSendExact)],
  () => dispatch?.restoreAll(),
);
