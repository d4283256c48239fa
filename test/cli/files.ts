import { utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

export const TABLE = [
  [null, "Köln", "Graz", "Supply"],
  ["Nord", 4.5, 6, 1200],
  ["Süd", 5, 3.25, 30],
  ["Demand", 1000, 230, null],
];

/** A workbook of one sheet, "Plan". `change` may alter the sheet and the workbook before they are written. */
export function workbookFile(rows, bookType = "xlsx", change = undefined) {
  const book = utils.book_new();
  const sheet = utils.aoa_to_sheet(rows);
  utils.book_append_sheet(book, sheet, "Plan");
  change?.(sheet, book);
  return new Uint8Array(write(book, { type: "array", bookType, cellStyles: true }));
}

/** The same archive with some parts rewritten, or added. */
export function withParts(bytes, edits) {
  const parts = unzipSync(bytes);
  for (const [name, edit] of Object.entries<(text: string) => string>(edits)) {
    parts[name] = strToU8(edit(parts[name] ? strFromU8(parts[name]) : ""));
  }
  return zipSync(parts);
}
