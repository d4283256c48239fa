// Compiles the solver's kernel twice, with and without SIMD, into a module that the library embeds.
import asc from "assemblyscript/asc";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const kernel = fileURLToPath(new URL("../../src/solver/kernel", import.meta.url));
const sources = join(kernel, "assembly");
const output = join(kernel, "binaries.ts");

async function compile(features) {
  let binary;
  const flags = ["-O3", "--runtime", "stub", "--noAssert", "--use", "abort=", "--outFile", "kernel.wasm"];
  const { error, stderr } = await asc.main(["index.ts", "--baseDir", sources, ...flags, ...features], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(stderr.toString());
  return Buffer.from(binary).toString("base64");
}

const hash = createHash("sha256").update(readFileSync(fileURLToPath(import.meta.url)));
for (const name of readdirSync(sources).sort()) hash.update(readFileSync(join(sources, name)));
const header = `// Made by \`npm run build:kernel\` from assembly/ (${hash.digest("hex")}).\n`;

if (!existsSync(output) || !readFileSync(output, "utf8").startsWith(header)) {
  const [simd, scalar] = [await compile(["--enable", "simd"]), await compile([])];
  writeFileSync(
    output,
    `${header}export const SIMD: string = "${simd}";\nexport const SCALAR: string = "${scalar}";\n`,
  );
}
