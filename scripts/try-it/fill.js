import { HOURS } from "./examples.js";

const section = document.getElementById("fill");
const form = section.querySelector("form");
section.querySelector("pre").textContent = HOURS;

// As many timesheets do, it saves whenever a field has changed.
form.addEventListener("change", async () => {
  const hours = () => new FormData(form).getAll("hours").join(" ").trim();
  const sent = hours();
  const received = await (await fetch(`received?${new URLSearchParams({ n: sent })}`)).json();
  if (sent === hours()) section.querySelector("output").textContent = received || "nothing";
});
