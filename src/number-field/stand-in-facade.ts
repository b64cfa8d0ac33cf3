import { listen, responder } from "../platform/channel";
import { TO_PAGE } from "../platform/protocol";

/**
 * Lets fields be swapped in the extension's own pages. There this code shares the page's world, where the facade's
 * patches would hide the real text from it. So the page reads a value with `NumberFields.readValue`.
 */
export function standInForFacade(): void {
  listen(
    window,
    TO_PAGE,
    responder(() => true),
  );
}
