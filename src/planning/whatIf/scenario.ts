/** One input of a model, by label. */
export type NamedInput = { of: "supply" | "demand"; place: string } | { of: "cost"; from: string; to: string };

/** Inputs by label, where a name left out means "all": `{ of: "cost", from: "Leeds" }` is a row of costs. */
export type Target = { of: "supply" | "demand"; place?: string } | { of: "cost"; from?: string; to?: string };

/** A place's numbers at the moment of capture. */
export interface CapturedPlace {
  name: string;
  role: "origin" | "destination" | "hub";
  quantity: number;
  originCost?: number;
  originMinimum?: number;
  throughput?: number;
}

/** A model's values at one moment. Routes are parallel lists; `from` and `to` count in `places`. */
export interface Capture {
  places: CapturedPlace[];
  from: number[];
  to: number[];
  cost: number[];
  capacity?: (number | null)[];
  minimum?: number[];
}

export type Change =
  | { action: "close"; place: string }
  | { action: "ban"; from: string; to: string }
  /** `value` is the new number, or the factor: 1.1 is 10% more. */
  | ({ action: "set" | "scale"; value: number } & Target)
  | { action: "restore"; values: Capture };

/** Named changes on top of the base, applied in order. */
export interface Scenario {
  id: string;
  name: string;
  changes: Change[];
}

/** One input swept over an interval. */
export interface Sweep {
  input: NamedInput;
  from: number;
  to: number;
}

/** One side of a two-way table: `count` evenly spaced values, both ends included. */
export interface Axis extends Sweep {
  count: number;
}
