// An app as most are written: it holds the id as a float, and sends and loads it as JSON.
import { APP_ID } from "./examples.js";

const form = document.querySelector("#app form");
const stored = document.getElementById("stored");

document.querySelector("#app span").textContent = APP_ID;
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  stored.ariaBusy = "true";
  const response = await fetch("record", { method: "POST", body: JSON.stringify({ id: Number(form.n.value) }) });
  stored.textContent = await response.text();
  stored.ariaBusy = "false";
});

const response = await fetch("record");
const text = await response.text();
const { id } = JSON.parse(text);
if (id !== undefined) {
  stored.textContent = text;
  for (const output of document.querySelectorAll("#way-back output")) output.textContent = id;
}
