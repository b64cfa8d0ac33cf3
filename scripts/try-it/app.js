// An app as most are written: it takes its ids for numbers, and sends and loads them as JSON.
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

function rowOf({ id }) {
  const row = document.createElement("li");
  const output = Object.assign(document.createElement("output"), { textContent: id });
  const button = Object.assign(document.createElement("button"), { textContent: "Delete" });
  button.addEventListener("click", () => showRows(fetch(`rows?delete=${id}`, { method: "DELETE" })));
  row.append(output, button);
  return row;
}

async function showRows(request) {
  const text = await (await request).text();
  document.getElementById("rows").replaceChildren(...JSON.parse(text).map(rowOf));
  document.getElementById("stored-rows").textContent = text.replaceAll(",", ", ");
}

await showRows(fetch("rows"));
const record = await (await fetch("record")).text();
if (record) stored.textContent = record;
