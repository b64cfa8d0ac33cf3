import { expect, test } from "vitest";
import { isCode } from "./codes";

function field({ label, ...own }) {
  const attributes = { localName: "input", type: "number", ...own };
  const labels = label ? [{ textContent: label }] : [];
  return { min: "", max: "", step: "", ...attributes, labels, getAttribute: (name) => attributes[name] ?? null };
}

test.each([
  ...["year", "birth_year", "user[yearOfBirth]", "billingZipCode", "zip5", "phone_number", "cardNumber", "plz"].map(
    (name) => ({ name }),
  ),
  ...[
    "Year built",
    "Enter a phone number",
    "Product code",
    "Zip (for shipping cost)",
    "Mobile money phone number",
    "Postal code *",
    "Mobile (optional)",
    "Baujahr",
    "Année de naissance",
    "Год выпуска",
    "郵便番号",
  ].map((label) => ({ label })),
  { autocomplete: "bday-year" },
  { min: "1900", max: "2100" },
  { min: "10000", max: "99999" },
])("%j is for a code", (markup) => expect(isCode(field(markup))).toBe(true));

test.each([
  ...["amount", "years", "yearly", "year_1_budget", "price_mobile", "gift_card", "zip_size"].map((name) => ({ name })),
  ...[
    "Miles per year",
    "Miles a year",
    "Lines of code",
    "kWh/year",
    "Phone bill",
    "Income last year",
    "Kosten pro Jahr",
  ].map((label) => ({ label })),
  ...["Year 1", "Result for the year", "Prior year", "Payment by credit card", "Umsatz Jahr"].map((label) => ({
    label,
  })),
  { label: "Deposit", min: "10000", max: "99999" },
  { name: "year", label: "Revenue" },
  { min: "1000", max: "2000" },
  { min: "2000" },
  { min: "1900", max: "2100", step: "0.01" },
])("%j is for a quantity", (markup) => expect(isCode(field(markup))).toBe(false));
