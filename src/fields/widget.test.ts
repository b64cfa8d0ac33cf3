import { expect, test } from "vitest";
import { saysItIsForNumber } from "./widget";

function field({ label, ...own }: Record<string, string>) {
  const labels = label ? [{ textContent: label }] : [];
  return {
    className: "",
    ...own,
    labels,
    closest: () => null,
    getAttribute: (name: string) => own[name] ?? null,
  } as never;
}

test.each<Record<string, string>>([
  { inputMode: "decimal" },
  { role: "spinbutton", label: "Hours" },
  { inputMode: "numeric", ariaRoleDescription: "Number field" },
  { ariaRoleDescription: "Zahlenfeld" },
  { label: "Price per unit" },
  { label: "Amount", name: "currency" },
  { label: "Betrag" },
  { name: "items[0][unitPrice]" },
])("%j is a widget", (own) => expect(saysItIsForNumber(field(own))).toBe(true));

test.each<Record<string, string>>([
  { inputMode: "numeric" },
  { role: "spinbutton", label: "Year" },
  { label: "Cost center" },
  { label: "Amount in words", name: "amount" },
  { label: "Currency" },
  { label: "Currency pair" },
  { label: "Filter amount" },
  { name: "fee[description]" },
])("%j is none", (own) => expect(saysItIsForNumber(field(own))).toBe(false));
