import { Object } from "./built-ins";

// The browser builds a class when it is first named, and these are large. Taking them at the start would cost every
// idle frame, so they are taken on first need from objects that the browser makes, whatever the page calls them.

const make = (tag: string): HTMLElement => document.createElementNS("http://www.w3.org/1999/xhtml", tag);
const classOf = <Class>(instance: object): Class => instance.constructor as Class;
const parentOf = <Class>({ prototype }: { prototype: object }): Class =>
  classOf(Object.getPrototypeOf(prototype) as object);
type Globals = typeof globalThis;

const input = make("input") as HTMLInputElement;
export const HTMLInputElement = classOf<Globals["HTMLInputElement"]>(input);
export const HTMLTextAreaElement = classOf<Globals["HTMLTextAreaElement"]>(make("textarea"));
export const HTMLFormElement = classOf<Globals["HTMLFormElement"]>(make("form"));
export const HTMLAnchorElement = classOf<Globals["HTMLAnchorElement"]>(make("a"));
export const HTMLElement = parentOf<Globals["HTMLElement"]>(HTMLInputElement);
export const Element = parentOf<Globals["Element"]>(HTMLElement);
export const ShadowRoot = classOf<Globals["ShadowRoot"]>(make("div").attachShadow({ mode: "open" }));
export const DocumentFragment = classOf<Globals["DocumentFragment"]>(document.createDocumentFragment());
export const Attr = classOf<Globals["Attr"]>(document.createAttribute("a"));
export const Range = classOf<Globals["Range"]>(document.createRange());
export const ValidityState = classOf<Globals["ValidityState"]>(input.validity);
