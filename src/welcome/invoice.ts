import { Exact } from "../engine/exact";
import { formatGrouped } from "../hint/wording";
import type { NumberFields } from "../number-field/number-fields";
import { translate } from "../platform/translate";
import { browserStyle } from "../settings/locale";
import { byId, h } from "../settings-form/dom";
import type { Example } from "./example";

const LINES = [
  ["exampleCoffee", "2", "12.90"],
  ["exampleTea", "3", "4.50"],
  ["exampleMugs", "6", "7.25"],
] as const;

/** Builds the invoice's rows, and the cells that fill them. */
export function invoiceExample(fields: NumberFields): Example {
  const style = browserStyle();
  const cells = LINES.map(([, ...numbers]) => numbers.map((each) => each.replace(".", style.decimalSeparator)));
  const rows = LINES.map(([item]) => {
    const inputs = ["quantity", "cost"].map((column) => {
      const input = h("input", { type: "number", step: "any" });
      input.setAttribute("aria-labelledby", `${item} ${column}-heading`);
      return input;
    });
    const heading = h("th", { id: item, scope: "row" }, translate(item));
    byId("invoice")
      .querySelector("tbody")!
      .append(h("tr", {}, heading, ...inputs.map((input) => h("td", {}, input))));
    return inputs;
  });

  function result(): string | undefined {
    const values = rows.map((inputs) => inputs.map((input) => fields.readValue(input)));
    if (values.flat().includes("")) return undefined;
    const total = values.reduce((sum, [quantity, price]) => sum.plus(new Exact(quantity!).times(price!)), new Exact(0));
    return translate("exampleFilled", formatGrouped(total.toFixed(Math.max(2, total.decimalPlaces())), style));
  }

  return {
    id: "invoice",
    text: cells.map((row) => row.join("\t")).join("\n"),
    sample: h("table", {}, ...cells.map((row) => h("tr", {}, ...row.map((cell) => h("td", {}, cell))))),
    hasOffer: true,
    result,
  };
}
