/** Shows a dialog, and resolves to whether its button with the value "confirm" closed it. */
export function ask(dialog: HTMLDialogElement): Promise<boolean> {
  // If a double click opened the dialog, its second click may land on a button.
  dialog.onclick = (event) => void (event.detail > 1 && event.preventDefault());
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "confirm"), { once: true }),
  );
}
