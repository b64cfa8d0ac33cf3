import { Headers, Object, Request, String, WeakMap } from "../../../platform/built-ins";
import { isA, openBody } from "./bodies";
import type { Parts } from "./review";

export type FetchArguments = [input: unknown, init?: RequestInit];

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
export const bodies = new WeakMap<object, unknown>();

export function noteBody(made: Request, source: unknown, given?: unknown): Request {
  if (given !== undefined && given !== null) {
    const opened = openBody(given);
    if (opened) bodies.set(made, opened.copy());
  } else if (!isA("Request", source)) bodies.set(made, undefined);
  else if (bodies.has(source as Request)) bodies.set(made, bodies.get(source as Request));
  return made;
}

export const requestIn = ([input]: FetchArguments): Request | undefined =>
  isA("Request", input) ? (input as Request) : undefined;
export const hasBodyInInit = ([, init]: FetchArguments): boolean => init?.body !== undefined && init.body !== null;

/** A spread would miss the members that options inherit, and a `Request` can serve as options. */
function plainInit(init: RequestInit | undefined): RequestInit {
  const names = [...REQUEST_OPTIONS, "headers", "body", "priority"] as const;
  const members = names.flatMap((name) => (init?.[name] === undefined ? [] : [[name, init[name]]]));
  return { ...init, ...(Object.fromEntries(members) as RequestInit) };
}

/** The same arguments with another address and body. */
export function withParts(args: FetchArguments, { address, body }: Parts): FetchArguments {
  const [input, init] = args;
  const request = requestIn(args);
  const newInit = hasBodyInInit(args) && body !== init?.body ? { ...plainInit(init), body: body as BodyInit } : init;
  if (!request) return [address === String(input) ? input : address, newInit];
  if (address === request.url && (hasBodyInInit(args) || body === undefined)) return [request, newInit];

  const options = Object.fromEntries(REQUEST_OPTIONS.map((name) => [name, request[name]]));
  if (hasBodyInInit(args)) return [new Request(address, { ...options, headers: request.headers }), newInit];
  const headers = new Headers(init?.headers ?? request.headers);
  // The header names the boundary of the old body, and the new Request makes its own.
  if (isA("FormData", body) && headers.get("content-type")?.includes("boundary=")) headers.delete("content-type");
  const remade = new Request(address, { ...options, headers, body: body as BodyInit });
  return [remade, init?.headers ? { ...plainInit(init), headers: new Headers(remade.headers) } : init];
}

export function withSignal(args: FetchArguments, signal: AbortSignal): FetchArguments {
  // Any option makes the browser forget these two of a Request.
  const { referrer, referrerPolicy } = requestIn(args) ?? {};
  return [args[0], { ...(referrer !== undefined && { referrer, referrerPolicy }), ...plainInit(args[1]), signal }];
}
