export const EXAMPLES = [
  { id: "id", title: "A 64-bit id", attributes: { value: "18446744073709551614" }, key: "ArrowUp" },
  {
    id: "amount",
    title: "A token amount",
    attributes: { value: "1.122656452787798154", step: "0.000000000000000001" },
    key: "ArrowUp",
  },
  { id: "paste", title: "A European paste", attributes: { step: "any" }, paste: "1.234,56" },
  {
    id: "text",
    title: "A text field for money",
    attributes: { type: "text", inputmode: "decimal" },
    paste: "1.234,56",
    hasOffer: true,
  },
];

export const HOURS = "7,5\n8\n6,25";

export const APP_ID = "1234567890123456789";
export const ROW_IDS = ["7234567890123456701", "7234567890123456702", "7234567890123456703"];
