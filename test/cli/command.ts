import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/run";

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "transport-solver-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a command in this process. What it prints gathers in `printed`. */
export function start(args, context = {}) {
  const printed = { out: "", err: "" };
  const terminal = { out: (text) => (printed.out += text), err: (text) => (printed.err += text), interactive: false };
  return { printed, exit: run(args, { terminal, addinFolder: "", settingsFolder: "", ...context }) };
}

export async function command(args, context = {}) {
  const { printed, exit } = start(args, context);
  const code = await exit;
  return { code, ...printed };
}
