/** A number that the user entered, and that a float would turn into another. */
export interface AtRisk {
  id: number;
  /** As the page reads it. */
  entered: string;
  /** As JavaScript spells its float. */
  float: string;
  /** The field's name, or else its id. */
  name: string;
  sendExact: boolean;
}

/** What became of a number in a request. The last two are rounded although `sendExact` is on. */
export type Fate = "rounded" | "mended" | "inDoubt" | "outOfReach";

/** All that the facade tells of a request. */
export type SendingReport = { id: number; fate: Fate };

export type WatchRequest = { name: "watch"; numbers: AtRisk[] };
