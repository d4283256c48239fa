import type { Sense } from "../solver/types";
import type { Area } from "./cells";

/** One row or column of numbers. With labels it is joined by name, without them by position. */
export interface ListSpec {
  values: Area;
  labels?: Area;
}

/** A block of numbers with origins as rows, unless `destinationsAsRows`. */
export interface MatrixSpec {
  values: Area;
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
}

/** Where a problem stands in a workbook, and how to read it. Plain data: it is what a saved model holds. */
export type ModelSpec = TableSpec | NetworkSpec;
