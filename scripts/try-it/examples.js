export const EVERYDAY_EXAMPLES = [
  { id: "price", title: "A foreign price", label: "Price", attributes: { step: "any" }, paste: "1.234,56 €" },
  { id: "sum", title: "A sum", label: "Amount", attributes: { step: "any" }, paste: "19.98+3.24" },
  {
    id: "unit",
    title: "Another unit",
    label: "Height (cm)",
    attributes: { step: "any" },
    paste: "6 ft 2 in",
    offerKeys: "Enter",
  },
  {
    id: "widget",
    title: "A widget",
    label: "Fee, in a scripted text input",
    attributes: { type: "text", inputmode: "decimal" },
    paste: "12,5",
    offerKeys: "Alt+Enter",
  },
];

export const LONG_EXAMPLES = [
  { id: "id", title: "A 64-bit id", label: "Id", attributes: { value: "18446744073709551614" } },
  {
    id: "token",
    title: "A token amount",
    label: "Amount",
    attributes: { value: "1.122656452787798154", step: "0.000000000000000001" },
  },
];

export const INVOICE = {
  id: "invoice",
  title: "Cells from a spreadsheet",
  items: ["Coffee", "Tea", "Mugs"],
  paste: "2\t12.90\n3\t4.50\n6\t7.25",
  offerKeys: "Enter",
};

export const APP_ID = "1234567890123456789";
export const ROW_IDS = ["7234567890123456701", "7234567890123456702", "7234567890123456703"];
