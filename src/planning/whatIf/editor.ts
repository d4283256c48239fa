import type { Model, ModelError } from "../../model/model";
import { nameKey, nearestName } from "../../model/names";
import { refusal } from "../notices";
import type { Capture } from "./scenario";

export type Adjust = (value: number) => number;

/** Changes a copy of a model by label. A name left out means "all". */
export interface Editor {
  close(place: string): void;
  ban(from: string, to: string): void;
  /** Sets one route's cost, and opens the route if there was none. */
  setCost(from: string, to: string, cost: number): void;
  /** Routes that do not exist stay so. */
  adjustCosts(from: string | undefined, to: string | undefined, adjust: Adjust): void;
  adjustQuantities(of: "supply" | "demand", place: string | undefined, adjust: Adjust): void;
  /** Places that the capture does not know keep their numbers and routes. */
  restore(capture: Capture): void;
  finish(): Model;
}

/** Finds names whatever their case or spacing. */
export class NameIndex {
  private byKey: Map<string, number> | undefined;

  /** `role` is for messages: "origin". */
  constructor(
    private readonly names: readonly string[],
    private readonly role: string,
  ) {}

  find(name: string): number | undefined {
    this.byKey ??= new Map(this.names.map((known, index) => [nameKey(known), index]));
    const index = this.byKey.get(nameKey(name));
    if (index === undefined || this.names[index] === name) return index;
    // Two names may differ only in case.
    return this.names.includes(name) ? this.names.indexOf(name) : index;
  }

  require(name: string): number {
    const index = this.find(name);
    if (index !== undefined) return index;
    const nearest = nearestName(name, [...this.names]);
    const hint = nearest === undefined ? "Choose another." : `Did you mean "${nearest}"?`;
    throw refusal("unknownPlace", `The model has no ${this.role} named "${name}". ${hint}`);
  }

  /** The one named, or all. */
  select(name: string | undefined): number[] {
    return name === undefined ? this.names.map((_, index) => index) : [this.require(name)];
  }
}

export function wrongRole(place: string, of: "supply" | "demand"): ModelError {
  return refusal("wrongRole", `${place} has no ${of}. Choose a place that has one.`);
}
