"use strict";
import { listen, responder } from "./channel";
import { restoreAll, serve } from "./facade";
import { runAsOnlyCopy } from "./lifetime";
import { TO_FACADE } from "./protocol";

const respond = responder(serve);
runAsOnlyCopy(TO_FACADE, () => [listen(window, TO_FACADE, respond)], restoreAll);
