import { request } from "../../platform/channel";
import type { RestoreState } from "../protocol";
import { TO_PAGE } from "../../platform/protocol";

// An old copy of this script may still have swapped fields, so ids start at random.
let nextId = Math.floor(Math.random() * 2 ** 40);

/** What the content script tells the facade about one field. */
export class FacadeLink {
  readonly #input: HTMLInputElement;
  readonly id = nextId++;
  #restoreState: RestoreState = { customMessage: "", attributes: "" };

  constructor(input: HTMLInputElement) {
    this.#input = input;
  }

  /** With no acknowledgement from the facade there is no swap. */
  patch(): boolean {
    return request(TO_PAGE, { name: "patch", id: this.id }, this.#input) === true;
  }

  unpatch(): void {
    request(TO_PAGE, { name: "unpatch", id: this.id });
  }

  remember(restoreState: RestoreState): void {
    const { value, customMessage, attributes } = this.#restoreState;
    if (
      restoreState.value === value &&
      restoreState.customMessage === customMessage &&
      restoreState.attributes === attributes
    ) {
      return;
    }
    this.#restoreState = restoreState;
    request(TO_PAGE, { name: "remember", id: this.id, restoreState });
  }
}
