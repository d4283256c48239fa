import type { Model, TableModel, TableProblem } from "../../model/model";
import { NameIndex, type Adjust, type Editor } from "./editor";
import type { Capture } from "./scenario";

type RouteField = "costs" | "capacity" | "minimum";
type PlaceField = "supply" | "demand" | "originCost" | "originMinimum";

/** Copies each array of the table when it is first changed, and shares the others with the base. */
export class TableEditor implements Editor {
  private readonly problem: TableProblem;
  private readonly origins: NameIndex;
  private readonly destinations: NameIndex;
  private readonly width: number;

  constructor(private readonly base: TableModel) {
    this.problem = { ...base.problem };
    this.origins = new NameIndex(base.problem.originNames, "origin");
    this.destinations = new NameIndex(base.problem.destinationNames, "destination");
    this.width = base.problem.demand.length;
  }

  private routes(field: RouteField): Float64Array {
    const values = this.problem[field];
    if (values && values !== this.base.problem[field]) return values;
    const none = field === "minimum" ? 0 : Infinity;
    return (this.problem[field] = values?.slice() ?? new Float64Array(this.problem.costs.length).fill(none));
  }

  private places(field: PlaceField): number[] {
    const values = this.problem[field];
    if (values && values !== this.base.problem[field]) return values as number[];
    return (this.problem[field] = values?.slice() ?? this.problem.supply.map(() => 0));
  }

  private route(from: string, to: string): number {
    return this.origins.require(from) * this.width + this.destinations.require(to);
  }

  private dropMinimum(route: number): void {
    if (this.problem.minimum) this.routes("minimum")[route] = 0;
  }

  close(place: string): void {
    const destination = this.origins.find(place) === undefined ? this.destinations.find(place) : undefined;
    if (destination !== undefined) {
      this.places("demand")[destination] = 0;
      for (const origin of this.origins.select(undefined)) this.dropMinimum(origin * this.width + destination);
      return;
    }
    const origin = this.origins.require(place);
    this.places("supply")[origin] = 0;
    if (this.problem.originMinimum) this.places("originMinimum")[origin] = 0;
    for (let column = 0; column < this.width; column++) this.dropMinimum(origin * this.width + column);
  }

  ban(from: string, to: string): void {
    this.setCost(from, to, Infinity);
    this.dropMinimum(this.route(from, to));
  }

  setCost(from: string, to: string, cost: number): void {
    this.routes("costs")[this.route(from, to)] = cost;
  }

  adjustCosts(from: string | undefined, to: string | undefined, adjust: Adjust): void {
    const costs = this.routes("costs");
    const columns = this.destinations.select(to);
    for (const origin of this.origins.select(from)) {
      for (const column of columns) {
        const route = origin * this.width + column;
        if (costs[route] !== Infinity) costs[route] = adjust(costs[route]);
      }
    }
  }

  adjustQuantities(of: "supply" | "demand", place: string | undefined, adjust: Adjust): void {
    const quantities = this.places(of);
    for (const index of (of === "supply" ? this.origins : this.destinations).select(place)) {
      quantities[index] = adjust(quantities[index]);
    }
  }

  restore(capture: Capture): void {
    const indexes = capture.places.map(({ name, role }) =>
      (role === "origin" ? this.origins : this.destinations).find(name),
    );
    const rows: number[] = [];
    const columns: number[] = [];
    capture.places.forEach((place, captured) => {
      const index = indexes[captured];
      if (index === undefined || place.role === "hub") return;
      (place.role === "origin" ? rows : columns).push(index);
      this.places(place.role === "origin" ? "supply" : "demand")[index] = place.quantity;
      if (place.role !== "origin") return;
      for (const field of ["originCost", "originMinimum"] as const) {
        if (place[field] || this.problem[field]) this.places(field)[index] = place[field] ?? 0;
      }
    });

    const costs = this.routes("costs");
    for (const row of rows) {
      for (const column of columns) {
        costs[row * this.width + column] = Infinity;
        this.dropMinimum(row * this.width + column);
      }
    }
    capture.cost.forEach((cost, captured) => {
      const [from, to] = [capture.from[captured], capture.to[captured]];
      const [row, column] = [indexes[from], indexes[to]];
      const isRoute = capture.places[from].role === "origin" && capture.places[to].role === "destination";
      if (row === undefined || column === undefined || !isRoute) return;
      const route = row * this.width + column;
      costs[route] = cost;
      if (capture.capacity || this.problem.capacity) {
        this.routes("capacity")[route] = capture.capacity?.[captured] ?? Infinity;
      }
      if (capture.minimum) this.routes("minimum")[route] = capture.minimum[captured];
    });
  }

  finish(): Model {
    return { ...this.base, problem: this.problem };
  }
}
