import { type Method, type Undo, wrapMethod } from "../../platform/patch";

export interface Outgoing {
  url?: unknown;
  body?: unknown;
}

/**
 * Looks at what is about to go, and returns what `rebuild` makes of it if it was mended.
 * Both functions run under its guard: if anything throws, it returns undefined and the original goes.
 */
export type Screen = <Result>(outgoing: () => Outgoing, rebuild: (mended: Outgoing) => Result) => Result | undefined;

/** Wraps a method so that `adapt` sees its arguments first, and may give others. */
export function adapting<This extends object>(
  target: This,
  name: string,
  adapt: (args: unknown[], self: This) => unknown[] | undefined | void,
): Undo {
  return wrapMethod(
    target,
    name,
    (original): Method<This> =>
      function (...args) {
        return original.apply(this, adapt(args, this) ?? args);
      },
  );
}

/** The URL comes with `open`, but only at `send` is the whole request known. To mend it, the request is opened again. */
function wrapXhr(screen: Screen): Undo[] {
  const { prototype } = XMLHttpRequest;
  const { open, setRequestHeader } = prototype;
  const opened = new WeakMap<object, { args: unknown[]; headers: unknown[][] }>();
  return [
    adapting(prototype, "open", (args, xhr) => void (xhr instanceof Object && opened.set(xhr, { args, headers: [] }))),
    adapting(prototype, "setRequestHeader", (args, xhr) => void opened.get(xhr)?.headers.push(args)),
    adapting(prototype, "send", ([sent], xhr) => {
      const { args = [], headers = [] } = opened.get(xhr) ?? {};
      opened.delete(xhr);
      // The browser sends no body with these.
      const isBodiless = /^(?:get|head)$/i.test(String(args[0]));
      return screen(
        () => ({ url: args[1], body: isBodiless ? undefined : sent }),
        ({ url, body }) => {
          if (url !== args[1]) {
            // A page's wrapper of `open` may set a header, and a header that is set twice holds both values.
            const again = { args, headers: [] as unknown[][] };
            opened.set(xhr, again);
            Reflect.apply(open, xhr, args.with(1, url));
            const names = again.headers.map(([name]) => name);
            for (const header of headers) if (!names.includes(header[0])) Reflect.apply(setRequestHeader, xhr, header);
            opened.delete(xhr);
          }
          return [body];
        },
      );
    }),
  ];
}

/** The ways of sending other than `fetch`. Each is put in place by itself, since any may be frozen. */
export function wrapSenders(screen: Screen): (() => Undo | Undo[])[] {
  return [
    () => wrapXhr(screen),
    () =>
      adapting(WebSocket.prototype, "send", ([sent]) =>
        screen(
          () => ({ body: sent }),
          ({ body }) => [body],
        ),
      ),
    () =>
      adapting(Navigator.prototype, "sendBeacon", ([address, sent]) =>
        screen(
          () => ({ url: address, body: sent }),
          ({ url, body }) => [url, body],
        ),
      ),
  ];
}
