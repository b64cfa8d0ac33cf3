import { translate } from "../platform/translate";
import type { Advice } from "./advice";

/** The way to switch `sendExact` on for the site. */
export interface Remedy {
  /** Taking it stores the name of a site that was visited in private. */
  isPrivate: boolean;
  take: () => void;
}

/** The offer that goes with each warning about a page that rounds. */
export function remedyAdvice(remedy: Remedy | undefined): Pick<Advice, "note" | "offers"> {
  return {
    note: remedy?.isPrivate ? translate("privateWindow") : undefined,
    offers: remedy ? [{ label: translate("offerSendExact"), take: remedy.take }] : [],
  };
}
