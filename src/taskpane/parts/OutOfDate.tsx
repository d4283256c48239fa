import type { ReactElement } from "react";
import { Banner } from "./Banner";
import { usePlannerState } from "./planner";

export function OutOfDate({ cure }: { cure: string }): ReactElement | null {
  const outOfDate = usePlannerState("outOfDate");
  const live = usePlannerState("live");
  const [fault] = usePlannerState("faults");
  const failure = usePlannerState("failure");
  // A live solve is about to catch up, unless something has stopped it.
  if (!outOfDate || (live && !fault && !failure)) return null;
  return (
    <Banner intent="warning">
      <div>
        <strong>Out of date.</strong> The inputs have changed. {fault ? fault.message : cure}
      </div>
    </Banner>
  );
}
