import { shorten } from "../hint/wording";
import { leftToRight, translate } from "../platform/translate";
import { type Difference, differences } from "../settings/differences";
import type { LiveSettings } from "../settings/live-settings";
import type { StoredItems } from "../settings/rule";
import { failureOf } from "../settings/storage";
import { exportSettings, type ImportFault, importSettings } from "../settings/transfer";
import { byId, h, setText } from "../settings-form/dom";
import { describeFailure } from "../settings-form/labels";
import { ask } from "./ask";
import { describeDifference } from "./describe-difference";

const MAX_FILE_BYTES = 1_000_000;

function describeImportFault(fault: ImportFault): string {
  return translate(
    `import_${fault.cause}`,
    "detail" in fault ? shorten(fault.detail) : "",
    "value" in fault ? shorten(fault.value) : "",
  );
}

/** Shows what an import would change, and resolves to whether the user wants it. */
function confirmImport(before: StoredItems, after: StoredItems): Promise<boolean> {
  const changes = differences(before, after);
  const count = (kind: Difference["kind"]): number => changes.filter((change) => change.kind === kind).length;
  setText(
    byId("import-summary"),
    changes.length > 0
      ? translate("importSummary", count("added"), count("changed"), count("removed"))
      : translate("importSame"),
  );
  byId("import-changes").hidden = changes.length === 0;
  byId("import-changes").replaceChildren(
    ...changes.map((change) =>
      h(
        "li",
        {},
        h("span", {}, translate(`import_${change.kind}`)),
        h("strong", {}, change.scope.site ? leftToRight(change.scope.site) : translate("allSites")),
        ...describeDifference(change, before, after).map((line) => h("span", { className: "help" }, line)),
      ),
    ),
  );
  return ask(byId<HTMLDialogElement>("import-dialog"));
}

/** Unlike `file.text()`, this goes by a byte-order mark. */
function textOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsText(file);
  });
}

/** Resolves to an error message if the file is refused. */
async function importFile(file: File, settings: LiveSettings): Promise<string | undefined> {
  if (file.size > MAX_FILE_BYTES) return translate("import_fileTooLarge");
  const text = await textOf(file);
  // A byte that could not be read has become U+FFFD, which is longer. It would spoil a selector or a separator.
  if (text.includes("\ufffd") && new Blob([text]).size > file.size) return translate("import_notText");
  const { items, fault } = importSettings(text);
  if (fault) return describeImportFault(fault);
  if (await confirmImport(settings.items, items)) await settings.replaceAll(items);
  return undefined;
}

export function setUpBackup(settings: LiveSettings): void {
  byId("export").addEventListener("click", () => {
    const href = URL.createObjectURL(new Blob([exportSettings(settings.items)], { type: "application/json" }));
    h("a", { href, download: "everydigit-settings.json" }).click();
  });

  const picker = byId<HTMLInputElement>("import-file");
  const problem = byId("import-problem");
  byId("import").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    const [file] = picker.files ?? [];
    if (!file) return;
    setText(problem, "");
    void importFile(file, settings)
      .catch((error: unknown) => describeFailure(failureOf(error)))
      .then((reason) => {
        // The same file can then be picked again.
        picker.value = "";
        if (reason) setText(problem, translate("importRefused", file.name, reason));
      });
  });
}
