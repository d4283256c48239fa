import type { TaskControl } from "../planning/workbook";
import { flatten, type Thrown } from "./errors";
import { pack, unpack, type Slice } from "./parcel";

/** More often than this, progress would cost the pane more than it tells the user. */
const PROGRESS_MS = 50;

export type ProgressListener = NonNullable<TaskControl["onProgress"]>;
export type Progress = Parameters<ProgressListener>[0];

export type Reply = { head: unknown; slices: number } | { thrown: Thrown };

/** What a worker offers. It runs one job at a time: `put` each slice of the input, `run`, then `take` the output's. */
export interface Service {
  /** Progress travels apart from replies and may come late, so it carries its job's ticket. */
  start(onProgress: (ticket: number, progress: Progress) => void): void;
  put(slice: Slice): void;
  run(name: string, head: unknown, ticket: number): Reply;
  take(): Slice;
}

export function createService(jobs: Record<string, (input: never, progress: ProgressListener) => unknown>): Service {
  let report: Parameters<Service["start"]>[0];
  const incoming: Slice[] = [];
  let outgoing: Slice[] = [];

  const throttled = (ticket: number): ProgressListener => {
    let lastTime = -Infinity;
    let lastStage = "";
    return (progress) => {
      const stage = progress.text.replace(/[^\p{L}]/gu, "");
      if (stage === lastStage && performance.now() - lastTime < PROGRESS_MS) return;
      [lastTime, lastStage] = [performance.now(), stage];
      report(ticket, progress);
    };
  };

  return {
    start: (onProgress) => void (report = onProgress),
    put: (slice) => void incoming.push(slice),
    run(name, head, ticket) {
      try {
        const input = unpack({ head, slices: incoming.splice(0) });
        const output = pack(jobs[name](input as never, throttled(ticket)));
        outgoing = output.slices;
        return { head: output.head, slices: outgoing.length };
      } catch (error) {
        return { thrown: flatten(error) };
      }
    },
    take: () => outgoing.splice(0, 1)[0],
  };
}
