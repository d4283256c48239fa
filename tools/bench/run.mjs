// `npm run bench [-- SECTION …]`: prints the tables of docs/performance.md. See there for the sections.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import path from "node:path";

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const part of ["solver", "addin"]) {
  const program = path.join(import.meta.dirname, `../../build/bench/${part}.js`);
  execFileSync(process.execPath, [program, ...process.argv.slice(2)], { stdio: "inherit" });
}
