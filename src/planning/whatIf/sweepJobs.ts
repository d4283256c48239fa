import type { Model } from "../../model/model";
import { curveSheet, formatNumber, isFailure, totalsOf, twoWaySheet, type VariedInput } from "../../report";
import type { ReportSheet } from "../../report/sheet";
import { costCurve, networkCostCurve } from "../../solver";
import { MAX_MAGNITUDE } from "../../solver/limits";
import { MAX_AXIS_VALUES } from "../limits";
import { refusal } from "../notices";
import type { Curve, TwoWay } from "../outcome";
import { namingCells } from "../solving/namingCells";
import { warmStartOf, type WarmStart } from "../solving/solveModel";
import type { TaskControl } from "../workbook";
import { applyChanges, withoutDust } from "./applyChanges";
import { solveCase, type WhatIfRequest } from "./cases";
import { titleOf } from "./describe";
import { locate, type Located } from "./locate";
import type { Axis, NamedInput, Sweep } from "./scenario";

type Varied = VariedInput & Pick<Located, "at">;

function vary(model: Model, { input, from, to }: Sweep): Varied {
  const { value, at } = locate(model, input);
  const label = titleOf(input);
  if (!(from < to && Math.max(-from, to) <= MAX_MAGNITUDE)) {
    throw refusal("badInterval", `${label}: give two numbers to vary it between, the lower one first.`);
  }
  if (input.of !== "cost" && from < 0) throw refusal("badInterval", `${label} cannot be below 0. Start at 0 or more.`);
  return { label, of: input.of, current: value, at };
}

export function curve(
  { model, sweep, locale }: WhatIfRequest & { sweep: Sweep },
  progress?: TaskControl["onProgress"],
): { result: Curve; sheet: ReportSheet } {
  const input = vary(model, sweep);
  const request = { ...input.at, from: sweep.from, to: sweep.to };
  const options = { onProgress: () => progress?.({ text: "Following the curve" }) };
  const points = namingCells(model, () =>
    model.kind === "table"
      ? costCurve(model.problem, request, options)
      : networkCostCurve(model.network, request, options),
  );
  if (points.every(({ totalCost }) => !Number.isFinite(totalCost))) {
    const interval = `${formatNumber(sweep.from, locale)} to ${formatNumber(sweep.to, locale)}`;
    throw refusal("noPlan", `${input.label}: no value from ${interval} has a plan. Click Solve to see why.`);
  }
  return {
    result: { sense: model.spec.sense, input: sweep.input, title: input.label, present: input.current, points },
    sheet: curveSheet(model, { input, points }),
  };
}

function valuesAlong({ from, to, count }: Axis): number[] {
  if (!Number.isInteger(count) || count < 2 || count > MAX_AXIS_VALUES) {
    throw refusal("badInterval", `Each side of a two-way table takes from 2 to ${MAX_AXIS_VALUES} values.`);
  }
  return Array.from({ length: count }, (_, step) => withoutDust((from * (count - 1 - step) + to * step) / (count - 1)));
}

/** A lane is set by its place in the list, to leave its parallel lanes alone. */
function withValue(model: Model, input: NamedInput, { at }: Varied, value: number): Model {
  if (model.kind === "table" || at.lane === undefined) return applyChanges(model, [{ action: "set", ...input, value }]);
  const lanes = model.network.lanes.map((lane, index) => (index === at.lane ? { ...lane, cost: value } : lane));
  return { ...model, network: { ...model.network, lanes } };
}

export function twoWay(
  { model, rows, columns, locale }: WhatIfRequest & { rows: Axis; columns: Axis },
  progress?: TaskControl["onProgress"],
): { result: TwoWay; sheet: ReportSheet } {
  const [rowInput, columnInput] = [vary(model, rows), vary(model, columns)];
  if (JSON.stringify(rowInput.at) === JSON.stringify(columnInput.at)) {
    throw refusal("sameInput", "A two-way table needs two different inputs. Choose another for its columns.");
  }
  const [rowValues, columnValues] = [valuesAlong(rows), valuesAlong(columns)];
  let warm: WarmStart | undefined;
  const outcomes = rowValues.map((rowValue, row) => {
    const rowModel = withValue(model, rows.input, rowInput, rowValue);
    return columnValues.map((columnValue, column) => {
      const fraction = (row + column / columns.count) / rows.count;
      progress?.({ text: `Solving row ${row + 1} of ${rows.count}`, fraction });
      const solved = solveCase(() => withValue(rowModel, columns.input, columnInput, columnValue), { warm, locale });
      if (isFailure(solved)) return solved;
      warm = warmStartOf(solved);
      return totalsOf(solved);
    });
  });
  return {
    result: {
      rows: { title: rowInput.label, values: rowValues },
      columns: { title: columnInput.label, values: columnValues },
      cells: outcomes.map((row) =>
        row.map((cell) => (isFailure(cell) ? null : { total: cell.total, unmet: cell.unmet })),
      ),
    },
    sheet: twoWaySheet(model, { rowInput, columnInput, rowValues, columnValues, outcomes }),
  };
}
