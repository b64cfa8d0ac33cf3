import { Map, Promise, Set, setTimeout } from "../../../platform/built-ins";

/** For this long after the first has gone, each request waits for the answer to the one before it. */
const TURNS_MS = 2000;

/** A call of the page that waits. */
export interface Caller<Content> {
  /** Makes the request. The promise is settled once it has ended. */
  send(content: Content, isClosing: boolean): Promise<unknown>;
  /** Ends the call as another ends, whose request was the same. */
  share(ending: Promise<unknown>): void;
  /** Ends the call with an abort. */
  abort(): void;
}

export interface Queued {
  origin: string;
  /** It is the same for a repeat of the request with no press in between, and is left out where that cannot be told. */
  identity?: string;
}

interface Rules<Request, Content> {
  /** True while the request needs an answer from the user. */
  isUndecided(request: Request): boolean;
  /** Called as the request goes. */
  contentOf(request: Request): Content;
}

/** The requests that wait. Those to one origin go in their order, each of them once. */
export class Queue<Request extends Queued, Content> {
  readonly #rules: Rules<Request, Content>;
  readonly #callers = new Map<Request, Caller<Content>[]>();
  /** The origins whose last request from here is still under way. */
  readonly #busy = new Set<string>();
  /** Without an end to the turns, the queue of a page that writes faster than its server answers would only grow. */
  readonly #turnsOver = new Map<string, Promise<unknown>>();

  constructor(rules: Rules<Request, Content>) {
    this.#rules = rules;
  }

  get requests(): Request[] {
    return [...this.#callers.keys()];
  }

  hasFor(origin: string): boolean {
    return this.requests.some((each) => each.origin === origin);
  }

  add(request: Request, caller: Caller<Content>): void {
    const last = this.requests.at(-1);
    if (last?.identity !== undefined && last.identity === request.identity) this.#callers.get(last)?.push(caller);
    else this.#callers.set(request, [caller]);
  }

  /** The page has ended a call by itself. Returns its request where nobody waits for that any more. */
  remove(caller: Caller<Content>): Request | undefined {
    const [request, callers = []] = [...this.#callers].find(([, each]) => each.includes(caller)) ?? [];
    if (!request) return undefined;
    callers.splice(callers.indexOf(caller), 1);
    return callers.length === 0 && this.#callers.delete(request) ? request : undefined;
  }

  abort(request: Request): void {
    for (const caller of this.#take(request)) caller.abort();
  }

  /** Sends each decided request whose turn has come. A closing page has no time for turns. */
  advance(onTurn: () => void, isClosing = false): void {
    const blocked = new Set<string>();
    for (const request of this.requests) {
      const { origin } = request;
      const mustWait =
        this.#rules.isUndecided(request) || blocked.has(origin) || (this.#busy.has(origin) && !isClosing);
      if (mustWait) blocked.add(origin);
      else this.#send(request, onTurn, isClosing);
    }
  }

  #send(request: Request, onTurn: () => void, isClosing: boolean): void {
    const callers = this.#take(request);
    // The latest caller is the least likely to give up.
    const sender = callers.pop();
    if (!sender) return;
    const { origin } = request;
    this.#busy.add(origin);
    const ending = sender.send(this.#rules.contentOf(request), isClosing);
    for (const caller of callers) caller.share(ending);
    const turnsOver = this.#turnsOver.get(origin) ?? new Promise((resolve) => setTimeout(resolve, TURNS_MS));
    this.#turnsOver.set(origin, turnsOver);
    const endTurn = (): void => {
      this.#busy.delete(origin);
      onTurn();
      if (!this.#busy.has(origin)) this.#turnsOver.delete(origin);
    };
    Promise.race([ending, turnsOver]).then(endTurn, endTurn);
  }

  #take(request: Request): Caller<Content>[] {
    const callers = this.#callers.get(request) ?? [];
    this.#callers.delete(request);
    return callers;
  }
}
