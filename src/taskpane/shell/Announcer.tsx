import { type ReactElement, useEffect, useState } from "react";
import { ForScreenReaders } from "../parts/layout";
import { useNumbers } from "../parts/numbers";
import { usePlanner } from "../parts/planner";
import { announcementsOf } from "./announcements";

/** Progress changes many times a second, which is faster than anyone can listen. */
const PROGRESS_INTERVAL_MS = 3000;
const LINES_KEPT = 4;

/** Tells screen readers of progress and results. Each line is a new element, so that a repeat is spoken again. */
export function Announcer(): ReactElement {
  const planner = usePlanner();
  const numbers = useNumbers();
  const [lines, setLines] = useState<{ id: number; text: string }[]>([]);

  useEffect(() => {
    let before = planner.getState();
    let progressSaidAt = 0;
    return planner.subscribe(() => {
      const now = planner.getState();
      const said = announcementsOf(before, now, numbers);
      if (now.busy && (now.busy.task !== before.busy?.task || Date.now() - progressSaidAt > PROGRESS_INTERVAL_MS)) {
        progressSaidAt = Date.now();
        said.unshift(now.busy.text);
      }
      before = now;
      if (said.length === 0) return;
      setLines((earlier) => [{ id: (earlier[0]?.id ?? 0) + 1, text: said.join(" ") }, ...earlier].slice(0, LINES_KEPT));
    });
  }, [planner, numbers]);

  return (
    <ForScreenReaders>
      <div role="log" aria-live="polite" aria-label="Announcements">
        {[...lines].reverse().map(({ id, text }) => (
          <div key={id}>{text}</div>
        ))}
      </div>
    </ForScreenReaders>
  );
}
