import { type Method, patch, type Undo, wrapMethod } from "../../platform/patch";
import { isA, isTextual, openBody } from "./bodies";
import { natives } from "./natives";
import type { Call, Reviewer } from "./review";

type FetchArguments = [input: unknown, init?: RequestInit];

const REQUEST_OPTIONS = [
  "method",
  "mode",
  "credentials",
  "cache",
  "redirect",
  "referrer",
  "referrerPolicy",
  "integrity",
  "keepalive",
  "signal",
] as const;

/** A copy of the body that each `Request` was given, since a `Request` gives its body back only later. */
const bodies = new WeakMap<object, unknown>();

function noteBody(made: Request, source: unknown, given?: unknown): Request {
  if (given !== undefined && given !== null) {
    const opened = openBody(given);
    if (opened) bodies.set(made, opened.copy());
  } else if (!isA("Request", source)) bodies.set(made, undefined);
  else if (bodies.has(source as Request)) bodies.set(made, bodies.get(source as Request));
  return made;
}

const requestIn = ([input]: FetchArguments): Request | undefined =>
  isA("Request", input) ? (input as Request) : undefined;
const hasBodyInInit = ([, init]: FetchArguments): boolean => init?.body !== undefined && init.body !== null;

function readCall(args: FetchArguments, reviewer: Reviewer): Call {
  const request = requestIn(args);
  const address = request?.url ?? String(args[0]);
  if (!request || hasBodyInInit(args)) return { address, body: args[1]?.body };
  // Firefox has no `body` on a Request, so there it is undefined whatever was given.
  if (bodies.has(request) || /^(?:GET|HEAD)$/.test(request.method) || request.body === null) {
    return { address, body: bodies.get(request) };
  }
  if (isTextual(request.headers.get("content-type"))) reviewer.reviewLater(request.clone().blob());
  return { address, isFixed: true };
}

/** A spread would miss the members that options inherit, and a `Request` can serve as options. */
function plainInit(init: RequestInit | undefined): RequestInit {
  const names = [...REQUEST_OPTIONS, "headers", "body", "priority"] as const;
  const members = names.flatMap((name) => (init?.[name] === undefined ? [] : [[name, init[name]]]));
  return { ...init, ...(Object.fromEntries(members) as RequestInit) };
}

/** The same arguments with another address and body. */
function withCall(args: FetchArguments, { address, body }: Call): FetchArguments {
  const [input, init] = args;
  const request = requestIn(args);
  const newInit = hasBodyInInit(args) && body !== init?.body ? { ...plainInit(init), body: body as BodyInit } : init;
  if (!request) return [address === String(input) ? input : address, newInit];

  const options = Object.fromEntries(REQUEST_OPTIONS.map((name) => [name, request[name]]));
  if (hasBodyInInit(args)) return [new Request(address, { ...options, headers: request.headers }), newInit];
  const headers = new Headers(init?.headers ?? request.headers);
  // The header names the boundary of the old body, and the new Request makes its own.
  if (isA("FormData", body) && headers.get("content-type")?.includes("boundary=")) headers.delete("content-type");
  const remade = new Request(address, { ...options, headers, body: body as BodyInit });
  return [remade, init?.headers ? { ...plainInit(init), headers: new Headers(remade.headers) } : init];
}

/** The page may reuse its options while the request waits. Wrappers beneath ours expect headers of the same type. */
function copyInit(init: RequestInit | undefined): RequestInit | undefined {
  if (!init?.headers) return init && plainInit(init);
  const { headers } = init;
  const copy = isA("Headers", headers) ? new Headers(headers) : Array.isArray(headers) ? [...headers] : { ...headers };
  return { ...plainInit(init), headers: copy };
}

function reviewing(reviewer: Reviewer, original: Method<unknown>): Method<unknown> {
  return function (...given) {
    const args = given as FetchArguments;
    let later: { response: Promise<unknown>; signal: AbortSignal; reject: (reason: unknown) => void } | undefined;

    const { cancel, changed } = reviewer.review(
      () => readCall(args, reviewer),
      () => {
        const [input, init] = args;
        const kept: FetchArguments = [requestIn(args)?.clone() ?? String(input), copyInit(init)];
        // This throws for a call that the browser would refuse, which then goes and fails at once.
        const { keepalive, signal } = new Request((requestIn(args)?.clone() ?? input) as RequestInfo, init);
        if (keepalive || signal.aborted) return undefined;
        const base = document.baseURI;
        const { promise, resolve, reject } = Promise.withResolvers();
        later = { response: promise, signal: init?.signal ?? requestIn(args)?.signal ?? signal, reject };
        return (call, isClosing) => {
          try {
            // A single-page app may have gone to another address meanwhile.
            const address = base === document.baseURI ? call.address : new URL(call.address, base).href;
            const [newInput, newInit] = withCall(kept, { ...call, address });
            resolve(original.call(this, newInput, isClosing ? { ...newInit, keepalive: true } : newInit));
          } catch (error) {
            reject(error);
          }
        };
      },
    );
    if (!cancel || !later) return original.apply(this, changed ? orOriginal(args, changed) : given);
    const { response, signal, reject } = later;
    signal.addEventListener("abort", () => (cancel(), reject(signal.reason)), { once: true });
    return response;
  };
}

/** A Request that cannot be made again, such as one that was used already, is left for the browser to refuse. */
function orOriginal(args: FetchArguments, call: Call): FetchArguments {
  try {
    return requestIn(args)?.bodyUsed ? args : withCall(args, call);
  } catch {
    return args;
  }
}

export function wrapFetch(reviewer: Reviewer): (() => Undo)[] {
  const construct: ProxyHandler<typeof Request>["construct"] = (target, args: FetchArguments, newTarget) =>
    noteBody(Reflect.construct(target, args, newTarget) as Request, args[0], args[1]?.body);
  const cloning = (original: Method<Request>): Method<Request> =>
    function () {
      return noteBody(original.call(this) as Request, this);
    };
  return [
    () => wrapMethod(window, "fetch", (original) => reviewing(reviewer, original as Method<unknown>), natives.fetch),
    () => patch(window, "Request", { value: new Proxy(Request, { construct }), writable: true }),
    () => wrapMethod(Request.prototype, "clone", cloning),
  ];
}
