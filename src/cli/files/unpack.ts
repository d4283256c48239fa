import { strFromU8, unzipSync, type Unzipped } from "fflate";
import { checkBytes, damaged, MAX_UNPACKED_BYTES } from "./fileLimits";

/** Pictures, macros and the like are never unpacked. */
const UNWANTED = /(^|\/)(media|embeddings|Pictures|Thumbnails)\/|vbaProject/i;
const ENDS_WITH_ROOT = /(<\/(\w+:)?(worksheet|sst|document-content)>|<(\w+:)?(sst|worksheet)\b[^<]*\/>)\s*$/;
const HOLDS_CELLS = /(worksheets\/[^/]+|sharedStrings|^content)\.xml$/i;

/** The parts of a zipped workbook. Their sizes are checked first, and none may outgrow the size that it declares. */
export function unpack(bytes: Uint8Array, fileName: string): Unzipped {
  let unpacked = 0;
  unzipSync(bytes, {
    filter: ({ size, originalSize }) => {
      // Packing never adds much, so a part that claims to have grown is lying about its size.
      if (size > 1.1 * originalSize + 1000) throw damaged(fileName);
      unpacked += originalSize;
      return false;
    },
  });
  checkBytes(`${fileName} unpacks to`, unpacked, MAX_UNPACKED_BYTES);
  const parts = unzipSync(bytes, { filter: ({ name }) => !UNWANTED.test(name) });
  for (const [name, part] of Object.entries(parts)) {
    // A sheet that was cut short would otherwise pass for a smaller problem.
    if (HOLDS_CELLS.test(name) && !ENDS_WITH_ROOT.test(strFromU8(part.subarray(-2000)))) throw damaged(fileName);
  }
  return parts;
}
