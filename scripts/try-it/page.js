import { EVERYDAY_EXAMPLES, INVOICE, LONG_EXAMPLES } from "./examples.js";

const copyOf = (template) => document.getElementById(template).content.firstElementChild.cloneNode(true);

/** Sends the form's data to the server, and shows what arrived there. */
async function showReceived(form) {
  const query = String(new URLSearchParams(new FormData(form)));
  const output = form.querySelector("output");
  form.dataset.sent = query;
  output.ariaBusy = "true";
  const received = await (await fetch(`received?${query}`)).json();
  if (form.dataset.sent !== query) return;
  output.textContent = received || "nothing";
  output.ariaBusy = "false";
}

/** What many amount widgets do: drop whatever is neither a digit nor a point. */
function stripUnknown({ target }) {
  target.value = target.value.replace(/[^\d.]/g, "");
}

/** Adds a row with the same form twice: native, and with EveryDigit. */
function addExample(parent, { id, title, paste, offerKeys }, makeFields) {
  const section = copyOf("example");
  section.id = id;
  section.querySelector("h2").textContent = title;
  const task = paste ? "Paste it" : "Press the Up arrow";
  section.querySelector("p").textContent = offerKeys ? `${task}, then press ${offerKeys}` : task;
  section.querySelector(".sample").hidden = !paste;
  section.querySelector("pre").textContent = paste;
  section.querySelector("button").addEventListener("click", () => navigator.clipboard.writeText(paste));
  for (const form of section.querySelectorAll("form")) {
    form.prepend(...makeFields());
    form.addEventListener("input", () => showReceived(form));
    form.addEventListener("submit", (event) => event.preventDefault());
    showReceived(form);
  }
  document.getElementById(parent).append(section);
}

function fieldOf({ label, attributes }) {
  const field = copyOf("field");
  const input = field.querySelector("input");
  field.querySelector("span").textContent = label;
  for (const [name, value] of Object.entries(attributes)) input.setAttribute(name, value);
  if (attributes.type === "text") input.addEventListener("input", stripUnknown);
  return [field];
}

function invoiceTable() {
  const table = copyOf("invoice-table");
  for (const item of INVOICE.items) {
    const row = table.tBodies[0].appendChild(copyOf("invoice-row"));
    row.cells[0].textContent = item;
  }
  return [table];
}

for (const example of EVERYDAY_EXAMPLES) addExample("everyday", example, () => fieldOf(example));
addExample("everyday", INVOICE, invoiceTable);
for (const example of LONG_EXAMPLES) addExample("long", example, () => fieldOf(example));
