import type { NumberLocale, WorkbookSnapshot } from "../../model/cells";
import { findProblem } from "../../model/find/findProblem";
import type { Finding, Model } from "../../model/model";
import { readModel } from "../../model/readModel";
import type { ModelSpec } from "../../model/spec";
import { timed, type Timings } from "../timings";
import type { ReadBlock } from "../workbook";
import { fingerprintOf, shapeOf } from "./fingerprint";

export function find(input: { snapshot: WorkbookSnapshot; hints: Parameters<typeof findProblem>[1] }): Finding {
  return findProblem(input.snapshot, input.hints);
}

export function read(input: { spec: ModelSpec; blocks: ReadBlock[]; locale: NumberLocale }): {
  model: Model;
  fingerprint: string;
  shape: string;
  timings: Timings;
} {
  const timings = {};
  return timed(timings, "convert", () => {
    const model = readModel(input.spec, input.blocks, input.locale);
    return { model, fingerprint: fingerprintOf(model), shape: shapeOf(model), timings };
  });
}
