import type { CellValue, NumberLocale } from "../model/cells";

export type FunctionName = "COST" | "PLAN" | "ROUTES" | "POTENTIALS" | "STEPS";

/** A worksheet function's arguments. One labelled table comes as `costs` alone. */
export interface FunctionArguments {
  costs: CellValue[][];
  supply?: CellValue[][] | null;
  demand?: CellValue[][] | null;
  options?: CellValue | CellValue[][];
  capacity?: CellValue[][] | null;
  minimum?: CellValue[][] | null;
}

export interface FunctionCall {
  name: FunctionName;
  args: FunctionArguments;
  /** For numbers stored as text. */
  locale?: NumberLocale;
}

/** Values are a rectangle with "" for a blank, since Excel shows null as 0. */
export type FunctionAnswer =
  | { status: "ok"; values: (string | number)[][] }
  | { status: "error"; code: "invalidValue" | "notAvailable"; message: string };
