import { leftToRight, translate } from "../platform/translate";
import { siteFrom, sitesIn } from "../settings/hosts";
import type { LiveSettings } from "../settings/live-settings";
import { validFieldRules } from "../settings/rule";
import { changeRule, effectiveRule, hasRule, ownRule, type Scope, storageKeyOf } from "../settings/scope";
import { byId, h, setText, showProblem } from "../settings-form/dom";
import { summarise } from "../settings-form/labels";
import { ruleButton, setSummary } from "./rule-button";

/** The list of sites, with its search and the form that adds one. */
export class SiteList {
  readonly #settings: LiveSettings;
  readonly #open: (scope: Scope, moveFocus?: boolean) => void;
  readonly #list = byId("sites");
  readonly #search = byId<HTMLInputElement>("search");
  readonly #entries = new Map<string, { item: HTMLElement; button: HTMLElement }>();
  #current?: string;

  constructor(settings: LiveSettings, open: (scope: Scope, moveFocus?: boolean) => void) {
    this.#settings = settings;
    this.#open = open;
    const input = byId<HTMLInputElement>("new-site");
    const problem = byId("new-site-problem");
    input.addEventListener("input", () => showProblem(input, problem, undefined));
    byId("add-site").addEventListener("submit", (event) => {
      event.preventDefault();
      const site = siteFrom(input.value);
      if (!site) return showProblem(input, problem, translate("problemSite"));
      input.value = this.#search.value = "";
      this.#add(site);
    });
    byId("all-sites").addEventListener("click", () => open({}));
    // On a small screen the list is folded away, so that the settings are on the first screen.
    const toggle = byId("toggle-sites");
    toggle.addEventListener("click", () => (toggle.ariaExpanded = String(toggle.ariaExpanded !== "true")));
    this.#search.addEventListener("input", () => this.show(this.#current));
    this.#list.addEventListener("keydown", (event) => this.#moveFocus(event));
  }

  /** `current` is undefined for all sites. */
  show(current: string | undefined): void {
    const { items } = this.#settings;
    const sites = sitesIn(items);
    const isAllowList = !effectiveRule(items, {}).enabled;
    this.#current = current;
    setText(byId("sites-heading"), translate(isAllowList ? "sitesHeadingAllowList" : "sitesHeading"));
    byId("all-sites").ariaCurrent = String(current === undefined);
    setSummary(byId("all-sites"), summarise({ precision: "arbitrary", ...ownRule(items, {}) }));
    this.#search.hidden = sites.length === 0;

    const typed = this.#search.value.trim().toLowerCase();
    const query = /\/|[^ -~]/.test(typed) ? (siteFrom(typed) ?? typed) : typed;
    const found = sites.filter((site) => site.includes(query));
    const tabStop = current !== undefined && found.includes(current) ? current : found[0];
    const rows = found.map((site) => {
      const { item, button } = this.#entryFor(site);
      setSummary(button, summarise(ownRule(items, { site }), validFieldRules(items[storageKeyOf({ site })]).length));
      button.ariaCurrent = String(site === current);
      // One tab stop for the whole list; the arrows move within it.
      button.tabIndex = site === tabStop ? 0 : -1;
      return item;
    });
    // Replacing the rows would take the focus from one of them.
    if (rows.length !== this.#list.children.length || rows.some((row, index) => row !== this.#list.children[index])) {
      this.#list.replaceChildren(...rows);
    }
    setText(byId("sites-empty"), found.length > 0 ? "" : translate(sites.length > 0 ? "sitesNoMatch" : "sitesNone"));
  }

  #add(site: string): void {
    const { items } = this.#settings;
    // A site that is added to an allow-list starts switched on.
    const rule = effectiveRule(items, {}).enabled ? {} : { enabled: true };
    if (!hasRule(items, { site })) this.#settings.edit({ site }, changeRule({ site }, rule));
    this.#open({ site }, true);
    const { item } = this.#entryFor(site);
    this.#list.scrollTop += item.getBoundingClientRect().top - this.#list.getBoundingClientRect().top;
  }

  #entryFor(site: string): { item: HTMLElement; button: HTMLElement } {
    let entry = this.#entries.get(site);
    if (!entry) {
      const button = ruleButton(leftToRight(site), () => this.#open({ site }));
      this.#entries.set(site, (entry = { item: h("li", {}, button), button }));
    }
    return entry;
  }

  #moveFocus(event: KeyboardEvent): void {
    const item = (event.target as HTMLElement).parentElement;
    const targets: Record<string, Element | null | undefined> = {
      ArrowDown: item?.nextElementSibling,
      ArrowUp: item?.previousElementSibling,
      Home: this.#list.firstElementChild,
      End: this.#list.lastElementChild,
    };
    const button = targets[event.key]?.querySelector("button");
    if (!button) return;
    event.preventDefault();
    button.focus();
    button.click();
  }
}
