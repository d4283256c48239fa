import { cellAlong, cellCount, cellOf } from "./address";
import type { Area, CellValue } from "./cells";
import { isBlank, labelIn } from "./cellText";
import { type BlankCosts, checkMinimum } from "./checks";
import { nameKey } from "./names";
import { type Axis, endsOf, labelCell, readGrid } from "./ranges";
import { BLANK, type Reader } from "./reader";
import type { LaneListSpec, MatrixSpec } from "./spec";

/** A name that lanes use, with the first cell that spells it. */
export interface Place {
  name: string;
  cell: Area;
  sends: boolean;
  receives: boolean;
}

export interface ReadLane {
  from: Place;
  to: Place;
  cost: number;
  capacity?: number;
  minimum?: number;
  /** See `laneOffsets` in the model. */
  offset: number;
}

/** Gathers lanes, and the places that they name, from a list and from tables. */
export class Lanes {
  readonly lanes: ReadLane[] = [];
  /** By name key. */
  readonly places = new Map<string, Place>();
  /** The origins and destinations of each table. */
  readonly stages: [Axis, Axis][] = [];
  /** The list's columns of names. */
  readonly ends: Area[] = [];
  /** Spares working out a key for every row of a long list. */
  private readonly bySpelling = new Map<string, Place>();
  private cellsRead = 0;

  constructor(
    private readonly reader: Reader,
    private readonly blanks: BlankCosts,
  ) {}

  private place(name: string, end: "sends" | "receives", cell: () => Area): Place {
    let place = this.bySpelling.get(name);
    if (!place) {
      const key = nameKey(name);
      place = this.places.get(key) ?? { name, cell: cell(), sends: false, receives: false };
      this.places.set(key, place);
      this.bySpelling.set(name, place);
    }
    place[end] = true;
    return place;
  }

  addList(spec: LaneListSpec): void {
    const { reader } = this;
    const count = cellCount(spec.cost);
    for (const area of [spec.cost, spec.from, spec.to, spec.capacity, spec.minimum]) {
      if (area && Math.min(area.rows, area.columns) > 1) reader.fault("notAList", [area], "each part of the lanes");
      else if (area && cellCount(area) !== count) reader.fault("unequalRanges", [area], reader.place(spec.cost));
    }
    reader.throwFaults();
    this.ends.push(spec.from, spec.to);
    const [froms, tos, costs] = [spec.from, spec.to, spec.cost].map((area) => reader.line(area));
    const [costAt, capacityAt, minimumAt] = [
      this.column(spec.cost, "cost"),
      this.column(spec.capacity, "capacity"),
      this.column(spec.minimum, "minimum"),
    ];
    let from: Place | undefined;
    for (let row = 0; row < count; row++) {
      if (isBlank(froms[row]) && isBlank(tos[row]) && isBlank(costs[row])) continue;
      if (from && isBlank(froms[row])) reader.noteOnce("filledDown", [cellAlong(spec.from, row)]);
      else from = this.end(froms[row], spec.from, row, "sends");
      const to = this.end(tos[row], spec.to, row, "receives");
      let cost = costAt(row);
      if (Number.isNaN(cost)) cost = this.blanks.read(() => cellAlong(spec.cost, row));
      const capacity = capacityAt(row);
      const minimum = minimumAt(row);
      if (spec.minimum && minimum > 0) {
        const cell = cellAlong(spec.minimum, row);
        if (cost === Infinity) reader.fault("minimumWithoutRoute", [cell], reader.place(cellAlong(spec.cost, row)));
        else if (spec.capacity && minimum > capacity)
          checkMinimum(reader, minimum, capacity, [cell, cellAlong(spec.capacity, row)]);
      }
      if (!from || !to || cost === Infinity) continue;
      this.lanes.push({
        from,
        to,
        cost,
        offset: row,
        capacity: capacity < Infinity ? capacity : undefined,
        minimum: minimum || undefined,
      });
    }
    this.cellsRead += count;
  }

  private column(area: Area | undefined, role: "cost" | "capacity" | "minimum"): (offset: number) => number {
    if (!area) return () => BLANK;
    const cells = this.reader.line(area);
    const down = area.columns === 1;
    return (offset) => this.reader.number(cells[offset], role, area, down ? offset : 0, down ? 0 : offset);
  }

  private end(value: CellValue, area: Area, row: number, end: "sends" | "receives"): Place | undefined {
    const known = typeof value === "string" ? this.bySpelling.get(value) : undefined;
    if (known?.[end]) return known;
    const name = labelIn(value);
    if (name !== "") return this.place(name, end, () => cellAlong(area, row));
    if (typeof value === "object" && value) this.reader.fault("errorValue", [cellAlong(area, row)], value.error);
    else this.reader.fault("noName", [cellAlong(area, row)]);
    return undefined;
  }

  private placesOf(axis: Axis, end: "sends" | "receives"): Place[] {
    if (!axis.labels) this.reader.fault("needsLabels", [axis.area]);
    const seen = new Set<Place>();
    return (axis.labels ?? []).map((label, index) => {
      const cell = labelCell(axis, index);
      const place = this.place(label, end, () => cell);
      if (label === "") this.reader.fault("noName", [cell]);
      else if (seen.has(place)) this.reader.fault("repeatedName", [cell], label);
      seen.add(place);
      return place;
    });
  }

  addStage(spec: MatrixSpec): void {
    const grid = readGrid(this.reader, spec);
    const turned = spec.destinationsAsRows ?? false;
    const [origins, destinations] = endsOf(grid, turned);
    this.stages.push([origins, destinations]);
    const ends = this.placesOf(destinations, "receives");
    this.placesOf(origins, "sends").forEach((from, origin) => {
      ends.forEach((to, destination) => {
        const along = [origins.offsets[origin], destinations.offsets[destination]];
        const [row, column] = turned ? along.reverse() : along;
        const cell = (): Area => cellOf(grid.area, row, column);
        let cost = this.reader.number(grid.values[row]?.[column] ?? null, "cost", grid.area, row, column);
        // The diagonal of a table from every place to every place is no lane.
        if (from === to && cost && cost < Infinity) this.reader.fault("sharedStageName", [cell()], from.name);
        if (from === to) return;
        if (Number.isNaN(cost)) cost = this.blanks.read(cell);
        if (cost < Infinity)
          this.lanes.push({ from, to, cost, offset: this.cellsRead + row * grid.area.columns + column });
      });
    });
    this.cellsRead += cellCount(grid.area);
  }
}
