import { EXAMPLES } from "./examples.js";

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

for (const { id, title, attributes, paste } of EXAMPLES) {
  const section = document.getElementById("example").content.firstElementChild.cloneNode(true);
  section.id = id;
  section.querySelector("h2").textContent = title;
  section.querySelector("p").textContent = paste ? `Copy and paste ${paste}` : "Press the Up arrow";
  for (const form of section.querySelectorAll("form")) {
    for (const [name, value] of Object.entries(attributes)) form.n.setAttribute(name, value);
    form.n.ariaLabel = `${title}, ${form.dataset.side}`;
    form.addEventListener("input", () => showReceived(form));
    form.addEventListener("submit", (event) => event.preventDefault());
    showReceived(form);
  }
  document.querySelector("main").append(section);
}
