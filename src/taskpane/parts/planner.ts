import { createContext, useContext, useSyncExternalStore } from "react";
import type { Planner, PlannerState } from "../../planning";

export const PlannerContext = createContext<Planner | null>(null);

export function usePlanner(): Planner {
  const planner = useContext(PlannerContext);
  if (!planner) throw new Error("The pane was drawn without its planner.");
  return planner;
}

/** One part of the state, so that a tick of progress draws nothing else again. */
export function usePlannerState<Key extends keyof PlannerState>(key: Key): PlannerState[Key] {
  const planner = usePlanner();
  return useSyncExternalStore(planner.subscribe, () => planner.getState()[key]);
}
