/** With no key for this long, the user has paused: the text is judged, spoken, and given to a page that saves by itself. */
export const PAUSE_MS = 900;
/** With no key for this long, the user has stopped typing, and a debounced handler has had its turn. */
export const STOP_MS = 2000;
