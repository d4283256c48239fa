import { homedir } from "node:os";
import { join } from "node:path";
import { run } from "./run";

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void run(process.argv.slice(2), {
  terminal: {
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
    interactive: process.stdin.isTTY === true && process.stderr.isTTY === true,
  },
  addinFolder: join(__dirname, "..", "addin"),
  settingsFolder: join(homedir(), ".transport-solver"),
}).then((code) => (process.exitCode = code));
