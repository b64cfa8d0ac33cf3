// The names of the DOM events that carry messages between the content script and the script in the page's world.

export const TO_PAGE = "everydigit:facade";
export const TO_CONTENT = "everydigit:content";
export const TO_LONG_NUMBERS = "everydigit:sending";
/** Announces, as a page begins to load, that its site has `sendExact` on. Its detail is the site's `asText`. */
export const KEEP_DIGITS = "everydigit:keep-digits";
