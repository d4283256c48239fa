import type { Sense } from "../solver/types";
import type { Area } from "./cells";

/** Cells of a range, less whole rows or columns of it: the gaps of a multi-area selection, or subtotals. */
export interface RangeSpec {
  values: Area;
  omit?: Area[];
}

/** One row or column of numbers. With labels it is joined by name, without them by position. */
export interface ListSpec extends RangeSpec {
  labels?: Area;
}

/** A block of numbers with origins as rows, unless `destinationsAsRows`. */
export interface MatrixSpec extends RangeSpec {
  rowLabels?: Area;
  columnLabels?: Area;
  destinationsAsRows?: boolean;
}

/** Columns of equal height, a lane a row. */
export interface LaneListSpec {
  from: Area;
  to: Area;
  cost: Area;
  capacity?: Area;
  minimum?: Area;
  /** Where the owner keeps a plan of their own. */
  plan?: Area;
}

interface CommonSpec {
  sense: Sense;
  /** Both may be left out of an assignment. */
  supply?: ListSpec;
  demand?: ListSpec;
  /** Every quantity is 1. */
  assignment?: boolean;
  originCost?: ListSpec;
  originMinimum?: ListSpec;
  /** Read blank costs as 0 and not as "no route". */
  blanksAreZero?: boolean;
}

export interface TableSpec extends CommonSpec {
  kind: "table";
  costs: MatrixSpec;
  capacity?: MatrixSpec;
  minimum?: MatrixSpec;
  /** Cells where the owner keeps a plan of their own. */
  plan?: MatrixSpec;
}

/** Lanes come from a list, or from labelled tables (origins to hubs, hubs to destinations). */
export interface NetworkSpec extends CommonSpec {
  kind: "network";
  lanes?: LaneListSpec;
  stages?: MatrixSpec[];
  throughput?: ListSpec;
  /** One signed list in place of supply and demand. Supplies are above 0, unless `supplyIsNegative`. */
  net?: ListSpec;
  supplyIsNegative?: boolean;
}

/** Where a problem stands in a workbook, and how to read it. Plain data: it is what a saved model holds. */
export type ModelSpec = TableSpec | NetworkSpec;
