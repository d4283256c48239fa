import { parse, tokenize } from "@borgar/fx";
import { getFormatFromId, parseValue } from "numfmt";
import { ExcelError } from "../errors";
import type { Value } from "./state";

/** What goes into a cell. */
export interface Entry {
  value: Value;
  formula?: string;
  /** The format that the text implied, such as a date's. */
  numberFormat?: string;
}

const MAX_TEXT_LENGTH = 32_767;
const MAX_FORMULA_LENGTH = 8192;
const ERROR_TEXT = /^#(N\/A|VALUE!|REF!|DIV\/0!|NUM!|NAME\?|NULL!)$/i;

function isFormula(text: string): boolean {
  try {
    return text.length <= MAX_FORMULA_LENGTH && Boolean(parse(tokenize(text)));
  } catch {
    return false;
  }
}

/** What Excel makes of a string that is typed, or written through the API, into a cell with this number format. */
export function interpret(text: string, numberFormat: string): Entry {
  if (text.length > MAX_TEXT_LENGTH) throw new ExcelError("InvalidArgument", "too much text for a cell");
  if (text === "") return { value: null };
  if (text.startsWith("'")) return { value: text.slice(1) };
  if (numberFormat === "@") return { value: text };
  if (ERROR_TEXT.test(text)) return { value: { error: text.toUpperCase() } };

  const parsed = parseValue(text);
  if (parsed) {
    const implied =
      parsed.formatId === undefined || numberFormat !== "General" ? undefined : getFormatFromId(parsed.formatId);
    return { value: parsed.value, numberFormat: implied };
  }
  if (text.length > 1 && /^[=+-]/.test(text)) {
    const formula = text.startsWith("=") ? text : `=${text}`;
    if (isFormula(formula)) return { value: null, formula };
    if (text.startsWith("=")) throw new ExcelError("InvalidArgument", `${text} is not a formula`);
  }
  return { value: text };
}
