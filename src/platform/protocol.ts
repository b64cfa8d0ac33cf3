// The names of the DOM events that carry messages between the content script and the script in the page's world.

export const TO_PAGE = "everydigit:facade";
export const TO_CONTENT = "everydigit:content";
export const TO_LONG_NUMBERS = "everydigit:sending";
/** Announces, as a page begins to load, that its site has `sendExact` on. Its detail is the site's `asText`. */
export const SEND_EXACT = "everydigit:send-exact";

/** Marks the elements that we add to a page, so that they can be left out of its markup. */
export const LAYER_ATTRIBUTE = "data-everydigit-layer";
