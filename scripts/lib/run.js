// @ts-check
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs a command in the checkout with its output shown, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 */
export function run(command, args, options = {}) {
  // On Windows npm and npx are batch files.
  const shell = process.platform === "win32";
  return (
    spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", "inherit", "inherit"], shell, ...options }).status === 0
  );
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}
