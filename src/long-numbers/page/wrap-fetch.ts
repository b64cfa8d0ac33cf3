import { patch, type Undo, wrapMethod } from "../../platform/patch";
import { isA, isTextual, openBody, UNKNOWN } from "./bodies";
import { adapting, type Outgoing, type Screen } from "./wrap-senders";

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

/** What each `Request` was given for a body. It tells that only later, and no request may be delayed. */
const bodies = new WeakMap<object, unknown>();

function noteBody(made: Request, source: unknown, given?: unknown): Request {
  if (given === undefined || given === null) {
    if (bodies.has(source as Request)) bodies.set(made, bodies.get(source as Request));
    return made;
  }
  // The page may go on to change its FormData, and a stream cannot be sent twice.
  const opened = openBody(given);
  bodies.set(made, opened ? opened.rebuild(opened.texts) : isA("Blob", given) ? given : UNKNOWN);
  return made;
}

function bodyOf(request: Request): unknown {
  if (bodies.has(request)) return bodies.get(request);
  if (/^(?:GET|HEAD)$/.test(request.method)) return undefined;
  const type = request.headers.get("content-type");
  return type === null && !request.body ? undefined : isTextual(type) ? request.clone().blob() : UNKNOWN;
}

function remade(request: Request, { url, body }: Outgoing): Request {
  const headers = new Headers(request.headers);
  // It names the boundary of the old body.
  if (isA("FormData", body) && headers.get("content-type")?.includes("boundary=")) headers.delete("content-type");
  const options = Object.fromEntries(REQUEST_OPTIONS.map((name) => [name, request[name]]));
  return new Request(url as string, { ...options, headers, body: body as BodyInit });
}

function screenFetch(screen: Screen, [input, options, ...rest]: unknown[]): unknown[] | undefined {
  const init = options as RequestInit | undefined;
  const request = isA("Request", input) ? (input as Request) : undefined;
  return screen(
    () => ({ url: request?.url ?? input, body: init?.body ?? (request && bodyOf(request)) }),
    ({ url, body }) => {
      const isInInit = (init?.body ?? undefined) !== undefined;
      const newInit = isInInit && body !== init?.body ? { ...init, body } : init;
      if (!request) return [url, newInit, ...rest];
      if (!isInInit) return [remade(request, { url, body }), init, ...rest];
      return [url === request.url ? request : remade(request, { url }), newInit, ...rest];
    },
  );
}

export function wrapFetch(screen: Screen): (() => Undo)[] {
  const construct: ProxyHandler<typeof Request>["construct"] = (target, args: [unknown, RequestInit?], newTarget) =>
    noteBody(Reflect.construct(target, args, newTarget) as Request, args[0], args[1]?.body);
  return [
    () => adapting(window, "fetch", (args) => screenFetch(screen, args)),
    () => patch(window, "Request", { value: new Proxy(Request, { construct }), writable: true }),
    () =>
      wrapMethod(
        Request.prototype,
        "clone",
        (original) =>
          function () {
            return noteBody(original.call(this) as Request, this);
          },
      ),
  ];
}
