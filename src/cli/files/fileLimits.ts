import { WorkbookError } from "../../planning/workbook";

const MEGABYTE = 2 ** 20;

export const MAX_FILE_BYTES = 128 * MEGABYTE;

/** All the parts of a zipped workbook together. */
export const MAX_UNPACKED_BYTES = 400 * MEGABYTE;

/** Cells of one sheet, or of one range: the most routes, with room for labels. */
export const MAX_FILE_CELLS = 20_000_000;

function tooLarge(what: string, limit: string): WorkbookError {
  const cure = "Save the problem alone in a smaller file, or solve it through the library.";
  return new WorkbookError("FileTooLarge", `${what}; the limit is ${limit}. ${cure}`);
}

export function checkBytes(what: string, bytes: number, limit: number): void {
  if (bytes > limit) throw tooLarge(`${what} ${Math.ceil(bytes / MEGABYTE)} MB`, `${limit / MEGABYTE} MB`);
}

export function checkCells(what: string, cells: number): void {
  const [count, limit] = [cells, MAX_FILE_CELLS].map((number) => number.toLocaleString("en-US"));
  if (cells > MAX_FILE_CELLS) throw tooLarge(`${what} has ${count} cells`, limit);
}

export function damaged(fileName: string): WorkbookError {
  const cure = "Open it in a spreadsheet, and save it again as .xlsx or CSV.";
  return new WorkbookError("FileDamaged", `${fileName} is damaged, or is not a workbook. ${cure}`);
}
