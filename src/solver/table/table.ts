/** Checks a Problem and gives it one shape. */
import { checkList, checkProblemFields, checkSize, isList, isNumber, isQuantity, refuseNumber } from "../checks";
import { commonScale } from "../decimals";
import { InputError, type InputPlace } from "../inputError";
import type { Matrix, Problem, Sense } from "../types";

/** Matrices are row-major with Infinity for none. They may be the caller's own arrays, so they are never written. */
export interface Table {
  m: number;
  n: number;
  /** With origin costs included. A Float64Array's values are checked as they are loaded into the kernel. */
  costs: Float64Array;
  supply: number[];
  demand: number[];
  sense?: Sense;
  capacity?: Float64Array;
  minimum?: Float64Array;
  originMinimum?: number[];
  originName(origin: number): string;
  destinationName(destination: number): string;
}

const FIELDS = ["costs", "supply", "demand", "sense", "capacity", "minimum", "originCost", "originMinimum"];

export function cellOf(field: string, index: number, n: number): InputPlace {
  return { field, row: Math.floor(index / n), column: index % n };
}

export function readTable(problem: Problem): Table {
  const sense = checkProblemFields(problem, "problem", FIELDS);
  for (const field of ["supply", "demand"] as const) {
    checkList(problem[field], { field });
    if (problem[field].length === 0) throw new InputError({ field }, "is empty, but needs at least one quantity.");
  }
  const [m, n] = [problem.supply.length, problem.demand.length];
  checkSize("costs", m + n, m * n);

  const table: Table = {
    m,
    n,
    sense,
    supply: readList(problem.supply, "supply", m, isQuantity),
    demand: readList(problem.demand, "demand", n, isQuantity),
    costs: readMatrix(problem.costs, "costs", m, n),
    originName: readNames(problem.originNames, "originNames", m, "origin"),
    destinationName: readNames(problem.destinationNames, "destinationNames", n, "destination"),
  };
  if (problem.capacity != null) table.capacity = readBounds(problem.capacity, "capacity", table);
  if (problem.minimum != null) table.minimum = checkMinimums(readBounds(problem.minimum, "minimum", table), table);
  if (problem.originMinimum != null) table.originMinimum = readCommitments(problem.originMinimum, table);
  if (problem.originCost != null) {
    table.costs = withOriginCosts(table, readList(problem.originCost, "originCost", m, isNumber));
  }
  return table;
}

function readList(list: unknown, field: string, length: number, isValid: typeof isNumber): number[] {
  checkList(list, { field }, length);
  const values: number[] = [];
  for (let index = 0; index < length; index++) {
    const value = list[index];
    values.push(isValid(value) ? value : refuseNumber(value, { field, index }));
  }
  return values;
}

function readNames(names: unknown, field: string, length: number, kind: string): (index: number) => string {
  if (names == null) return (index) => `${kind} ${index + 1}`;
  checkList(names, { field }, length);
  return (index) => String(names[index]);
}

function readMatrix(matrix: Matrix, field: string, m: number, n: number): Float64Array {
  // By its tag, since an array from another frame fails `instanceof`.
  if (Object.prototype.toString.call(matrix) === "[object Float64Array]") {
    checkList(matrix, { field }, m * n);
    return matrix as Float64Array;
  }
  checkList(matrix, { field }, m);
  const values = new Float64Array(m * n);
  for (let row = 0; row < m; row++) {
    const cells = matrix[row];
    if (!isList(cells) || cells.length !== n) checkList(cells, { field, row }, n);
    for (let column = 0; column < n; column++) {
      const value = cells[column];
      if (typeof value === "number") values[row * n + column] = value;
      else values[row * n + column] = value === null ? Infinity : refuseNumber(value, { field, row, column });
    }
  }
  return values;
}

function readBounds(matrix: Matrix, field: string, { m, n }: Table): Float64Array {
  const bounds = readMatrix(matrix, field, m, n);
  for (let index = 0; index < bounds.length; index++) {
    if (!isQuantity(bounds[index]) && bounds[index] !== Infinity) refuseNumber(bounds[index], cellOf(field, index, n));
  }
  return bounds;
}

function checkMinimums(minimums: Float64Array, { costs, capacity, n }: Table): Float64Array {
  minimums.forEach((minimum, index) => {
    if (minimum === 0 || minimum === Infinity) return;
    if (costs[index] === Infinity) {
      throw new InputError(cellOf("minimum", index, n), "is set where there is no route. Remove it, or give a cost.");
    }
    if (capacity && minimum > capacity[index]) {
      throw new InputError(
        cellOf("minimum", index, n),
        `is above the route's capacity of ${capacity[index]}. Lower it.`,
      );
    }
  });
  return minimums;
}

function readCommitments(list: unknown, { m, supply }: Table): number[] {
  const commitments = readList(list, "originMinimum", m, isQuantity);
  const index = commitments.findIndex((commitment, origin) => commitment > supply[origin]);
  if (index < 0) return commitments;
  throw new InputError(
    { field: "originMinimum", index },
    `is above the origin's supply of ${supply[index]}. Lower it.`,
  );
}

function withOriginCosts({ costs, n, sense }: Table, originCosts: number[]): Float64Array {
  const sign = sense === "max" ? -1 : 1;
  const scale = commonScale([originCosts, costs]);
  return costs.map((cost, index) => {
    const extra = sign * originCosts[Math.floor(index / n)];
    if (scale === undefined || !(Math.abs(cost * scale) < 2 ** 53)) return cost + extra;
    return (Math.round(cost * scale) + Math.round(extra * scale)) / scale;
  });
}
