import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { checkBytes, MAX_FILE_BYTES } from "../files/fileLimits";
import { attempt, CommandError } from "../terminal";

export function readInput(path: string): Uint8Array {
  return attempt(`read ${path}`, () => {
    const stats = statSync(path);
    if (stats.isCharacterDevice()) throw new CommandError(`Cannot read ${path}: it is a device, not a file.`);
    checkBytes(`${basename(path)} is`, stats.size, MAX_FILE_BYTES);
    return readFileSync(path);
  });
}

/** Refuses before the solve what would fail, or do harm, after it. */
export function checkOutput(output: string, input: string): void {
  // By identity and not by name, which links and letter case would get round.
  const source = attempt(`read ${input}`, () => statSync(input, { bigint: true }));
  const target = attempt(`write ${output}`, () => statSync(output, { bigint: true, throwIfNoEntry: false }));
  if (target?.dev === source.dev && target.ino === source.ino) {
    throw new CommandError(`${output} is the input file, which is never written over. Give -o another name.`);
  }
  if (!/\.xlsx$/i.test(output)) throw new CommandError(`The results are a workbook: end the name ${output} in .xlsx.`);
  attempt(`write ${output}`, () => statSync(dirname(output)));
}

/** Whole or not at all, so that a full disk leaves an earlier file as it was. */
export function writeOutput(path: string, bytes: Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  attempt(`write ${path}`, () => {
    try {
      writeFileSync(draft, bytes, { flag: "wx" });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
