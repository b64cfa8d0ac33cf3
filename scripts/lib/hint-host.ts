/** The hint is in a closed shadow root, so the page sees only its host. A live region's host has a style attribute. */
export const HINT_HOST = "html > div:not([style])";
