import { parseValue } from "numfmt";
import { isError, type Value } from "../workbook/state";

type Plain = number | string | boolean | null;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

const asNumber = (value: Plain): number => Number(typeof value === "string" ? parseValue(value)?.value : value);
const asText = (value: Plain): string =>
  typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? "");

/** Numbers come before text, and text before TRUE and FALSE. A blank takes the other side's kind. */
function order(a: Plain, b: Plain): number {
  const kinds = ["number", "string", "boolean"];
  if (a !== null && b !== null && typeof a !== typeof b) return kinds.indexOf(typeof a) - kinds.indexOf(typeof b);
  if (typeof (a ?? b) !== "string") return Number(a) - Number(b);
  return asText(a).toLowerCase().localeCompare(asText(b).toLowerCase());
}

export function applyOperator(operator: string, a: Value, b: Value): Value {
  if (isError(a)) return a;
  if (isError(b)) return b;
  if (operator === "&") return asText(a) + asText(b);
  if (operator in COMPARISONS) return COMPARISONS[operator](order(a, b));

  const [x, y] = [asNumber(a), asNumber(b)];
  if (!(operator in ARITHMETIC) || Number.isNaN(x + y)) return { error: "#VALUE!" };
  if (operator === "/" && y === 0) return { error: "#DIV/0!" };
  const result = ARITHMETIC[operator](x, y);
  return Number.isFinite(result) ? result : { error: "#NUM!" };
}
