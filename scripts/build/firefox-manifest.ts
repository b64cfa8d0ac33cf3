import manifest from "../../manifest.json" with { type: "json" };

/** Alt+Shift and a letter is a page's access key in Firefox. Function keys are the same in every keyboard layout. */
const KEYS: Record<string, string> = { "cycle-notation": "Ctrl+Shift+F8", "toggle-site": "Ctrl+Shift+F9" };

const commands = Object.entries(manifest.commands).map(([name, command]) => [
  name,
  { ...command, suggested_key: { ...command.suggested_key, default: KEYS[name] } },
]);

/** manifest.json, with the changes that Firefox needs. */
export const firefoxManifest = {
  ...manifest,
  commands: Object.fromEntries(commands),
  minimum_chrome_version: undefined,
  background: { scripts: [manifest.background.service_worker], type: "module" },
  browser_specific_settings: {
    gecko: {
      id: "{7c1f5a0e-3b64-4d2a-9e58-e7d161700001}",
      strict_min_version: "140.0",
      data_collection_permissions: { required: ["none"] },
    },
    gecko_android: { strict_min_version: "142.0" },
  },
};
