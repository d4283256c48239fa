import type { TableModel } from "../model/model";
import type { NetworkRoute, Route, Step } from "../solver/types";
import { hasParallelLanes } from "./routes";
import type { Solved } from "./types";
import { routeName } from "./words";

export const UNMET_DEMAND = "(unmet demand)";
export const LEFT_OVER = "(left over)";
const UNPLACED = "(not placed)";

/** A step with its number, from 1, and its routes by name. */
export interface NamedStep extends Step<string> {
  step: number;
}

/** Names the extra row or column of an unbalanced table, and artificial links, too. */
export function tableRouteName({ problem }: TableModel, { from, to }: Route): string {
  return routeName({
    from: from < 0 ? UNPLACED : (problem.originNames[from] ?? UNMET_DEMAND),
    to: to < 0 ? UNPLACED : (problem.destinationNames[to] ?? LEFT_OVER),
  });
}

function networkRouteName({ from, to, lane }: NetworkRoute, numbered: boolean): string {
  if (lane === undefined && from !== null && from === to) return `through ${from}`;
  const name = routeName({ from: from ?? UNPLACED, to: to ?? UNPLACED });
  return numbered && lane !== undefined ? `${name} (lane ${lane + 1})` : name;
}

/** At most `count` indices below `length`: the first and the last tenth unbroken, the rest evenly spread. */
function thin(length: number, count: number): number[] {
  if (length <= count) return Array.from({ length }, (_, index) => index);
  const ends = Math.ceil(count / 10);
  const stride = (length - 2 * ends) / (count - 2 * ends);
  return Array.from({ length: count }, (_, place) => {
    if (place < ends) return place;
    return place >= count - ends ? length - count + place : ends + Math.floor((place - ends) * stride);
  });
}

/** The log, thinned to at most `count` steps. */
export function sampleSteps(solved: Solved, count: number): NamedStep[] {
  const numbered = hasParallelLanes(solved.model);
  const nameOf = (route: Route | NetworkRoute): string =>
    solved.kind === "table"
      ? tableRouteName(solved.model, route as Route)
      : networkRouteName(route as NetworkRoute, numbered);
  return thin(solved.result.steps.length, count).map((index) => {
    const { entering, leaving, ...figures } = solved.result.steps.at(index) as Step<Route | NetworkRoute>;
    const names = entering && leaving ? { entering: nameOf(entering), leaving: nameOf(leaving) } : {};
    return { step: index + 1, ...figures, ...names };
  });
}
