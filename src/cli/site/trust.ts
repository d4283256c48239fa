import { execFile } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Certificate } from "./certificate";

/** The system asks the user in a window of its own. If nobody answers, serving goes on. */
const PATIENCE_MS = 120_000;

type CommandLine = [program: string, ...args: string[]];

/** For this user only, so no administrator is needed. Linux has no one store that browsers share. */
function trustCommands(cert: string, path: string): { check: CommandLine; add: CommandLine } | undefined {
  if (process.platform === "win32") {
    const thumbprint = new X509Certificate(cert).fingerprint.replaceAll(":", "");
    return {
      check: ["certutil", "-user", "-store", "Root", thumbprint],
      add: ["certutil", "-user", "-addstore", "Root", path],
    };
  }
  if (process.platform !== "darwin") return undefined;
  const keychain = join(homedir(), "Library", "Keychains", "login.keychain-db");
  return {
    check: ["security", "verify-cert", "-c", path, "-p", "ssl", "-s", "localhost"],
    add: ["security", "add-trusted-cert", "-r", "trustRoot", "-p", "ssl", "-k", keychain, path],
  };
}

function succeeds([program, ...args]: CommandLine): Promise<boolean> {
  return promisify(execFile)(program, args, { timeout: PATIENCE_MS }).then(
    () => true,
    () => false,
  );
}

/** Whether the system now trusts the certificate. It is asked to only when someone is there to answer. */
export async function trust({ cert, path }: Certificate, interactive: boolean): Promise<boolean> {
  const commands = path ? trustCommands(cert, path) : undefined;
  if (!commands) return false;
  return (await succeeds(commands.check)) || (interactive && (await succeeds(commands.add)));
}
