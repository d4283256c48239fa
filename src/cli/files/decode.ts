import { WorkbookError } from "../../planning/workbook";

const MARKS: [encoding: string, bytes: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const [NUL, LINE_FEED, CARRIAGE_RETURN] = [0, 10, 13];

export function startsWith(bytes: Uint8Array, mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses € and –.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** In UTF-16, every digit and separator has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === NUL)));
  if (Math.max(...zeros) <= sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The text of a file. `guessed` names the code page when nothing in the file settles it. */
export function decode(bytes: Uint8Array, encoding?: string): { text: string; guessed?: string } {
  const known = MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ?? encoding ?? unmarkedUtf16(bytes);
  try {
    return { text: decodeAs(known ?? "utf-8", bytes, !known) };
  } catch {
    if (known) throw new WorkbookError("UnknownEncoding", `"${known}" is not an encoding. Try utf-8 or windows-1252.`);
  }
  // Only Excel for Mac ends lines with a bare carriage return.
  const guessed = bytes.includes(CARRIAGE_RETURN) && !bytes.includes(LINE_FEED) ? "macintosh" : "windows-1252";
  return { text: decodeAs(guessed, bytes), guessed };
}
