import { Object, Proxy, Reflect } from "./built-ins";

export type Undo = () => void;
/** Applies one patch. */
export type Patch = () => Undo;
export type Method<This> = (this: This, ...args: unknown[]) => unknown;
type Wrap<This> = (original: Method<This>) => Method<This>;

const { apply, defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;

/** The descriptor that governs `target[name]`, be it the target's own or inherited. */
export function descriptorOf(target: object | null, name: string): PropertyDescriptor | undefined {
  return target === null
    ? undefined
    : (getOwnPropertyDescriptor(target, name) ?? descriptorOf(getPrototypeOf(target), name));
}

/**
 * Defines a property, and throws where the page has frozen it.
 * The undo never throws, and leaves alone whatever the page has put there or frozen since.
 */
export function patch(target: object, name: string, descriptor: PropertyDescriptor): Undo {
  const own = getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { configurable: own?.configurable ?? true, ...descriptor });
  return () => {
    const current = getOwnPropertyDescriptor(target, name);
    const isOurs = (["get", "set", "value"] as const).every((part) => current?.[part] === descriptor[part]);
    if (!isOurs) return;
    if (own) defineProperty(target, name, own);
    else deleteProperty(target, name);
  };
}

/** Applies all the patches or none. It returns undefined where one of them failed. */
export function patchAll(patches: Patch[]): Undo | undefined {
  const undos: Undo[] = [];
  const undoAll = (): void =>
    undos
      .splice(0)
      .reverse()
      .forEach((undo) => undo());
  try {
    for (const each of patches) undos.push(each());
    return undoAll;
  } catch {
    // The page has frozen the property, which is no fault of ours.
    undoAll();
    return undefined;
  }
}

/**
 * Puts a wrapper in place of one function of a property. It is a Proxy, so it keeps the function's name, length and own
 * properties, and prints as native code, which jQuery tests for. Where it cannot be taken off, it passes calls through.
 */
function wrapPart<This>(
  target: object,
  name: string,
  part: "get" | "set" | "value",
  wrap: Wrap<This>,
  native?: Method<This>,
): Undo {
  const descriptor = descriptorOf(target, name);
  const current = (): unknown => (part === "value" ? Reflect.get(target, name) : descriptorOf(target, name)?.[part]);
  const original = current() as Method<This>;
  let isOn = true;
  /** After the undo, only code that holds an old reference calls our wrapper, and that is no loop. */
  let wasUndone = false;
  let depth = 0;

  /** A page may put its wrapper back on top of ours while ours still calls it. The browser's own function ends that loop. */
  function callOriginal(this: This, ...args: unknown[]): unknown {
    const top = current();
    const isLoop = top !== proxy && ((top === original && !wasUndone) || depth > 0);
    depth++;
    try {
      return apply(isLoop ? (native ?? original) : original, this, args);
    } finally {
      depth--;
    }
  }
  const below = native && native !== original ? callOriginal : original;
  const wrapper = wrap(below);
  const proxy: unknown = new Proxy(original, {
    apply: (_, self, args): unknown => apply(isOn ? wrapper : below, self, args),
  });
  const undo = patch(
    target,
    name,
    part === "value" ? { value: proxy, writable: true } : { ...descriptor, [part]: proxy },
  );
  return () => {
    isOn = false;
    wasUndone ||= current() === proxy;
    undo();
  };
}

/** Replaces a method with `wrap(original)`. `native` is the browser's own method, as it was before the page ran. */
export function wrapMethod<This extends object>(target: This, name: string, wrap: Wrap<This>, native?: unknown): Undo {
  return wrapPart(target, name, "value", wrap, native as Method<This> | undefined);
}

/** Replaces the getter or the setter of a property with `wrap(original)`. */
export function wrapAccessor<This extends object>(
  target: This,
  name: string,
  part: "get" | "set",
  wrap: Wrap<This>,
): Undo {
  return wrapPart(target, name, part, wrap);
}
