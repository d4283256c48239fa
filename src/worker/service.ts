import { expose } from "comlink";
import type { TaskControl } from "../planning/workbook";
import { flatten, type Thrown } from "./errors";
import { pack, unpack, type Slice } from "./parcel";

/** More often than this, progress would cost the pane more than it tells the user. */
const PROGRESS_MS = 50;

export type ProgressListener = NonNullable<TaskControl["onProgress"]>;

/** Sent beside Comlink's own messages and not through a proxy, so that it cannot arrive after its job's reply. */
export interface ProgressMessage {
  progress?: Parameters<ProgressListener>[0];
}

export type Reply = { head: unknown; slices: number } | { thrown: Thrown };

/** What a worker offers. It runs one job at a time: `put` each slice of the input, `run`, then `take` the output's. */
export interface Service {
  /** Answers once the script has loaded. */
  ping(): void;
  put(slice: Slice): void;
  run(name: string, head: unknown): Reply;
  take(): Slice;
}

function throttledProgress(): ProgressListener {
  let lastTime = -Infinity;
  let lastStage = "";
  return (progress) => {
    const stage = progress.text.replace(/[^\p{L}]/gu, "");
    if (stage === lastStage && performance.now() - lastTime < PROGRESS_MS) return;
    [lastTime, lastStage] = [performance.now(), stage];
    postMessage({ progress } satisfies ProgressMessage);
  };
}

/** Offers the jobs to the page that started this worker. */
export function serve(jobs: Record<string, (input: never, progress: ProgressListener) => unknown>): void {
  const incoming: Slice[] = [];
  let outgoing: Slice[] = [];
  expose({
    ping: () => undefined,
    put: (slice) => void incoming.push(slice),
    run(name, head) {
      try {
        const input = unpack({ head, slices: incoming.splice(0) });
        const output = pack(jobs[name](input as never, throttledProgress()));
        outgoing = output.slices;
        return { head: output.head, slices: outgoing.length };
      } catch (error) {
        return { thrown: flatten(error) };
      }
    },
    take: () => outgoing.splice(0, 1)[0],
  } satisfies Service);
}
