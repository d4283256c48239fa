export type Stage = "read" | "convert" | "transfer" | "solve" | "report" | "write";

/** Milliseconds by stage. A job returns its own, since a worker has its own timeline. */
export type Timings = Partial<Record<Stage, number>>;

const PREFIX = "transport-solver:";

function add(timings: Timings, stage: Stage, duration: number): void {
  timings[stage] = (timings[stage] ?? 0) + duration;
}

export function timed<Value>(timings: Timings, stage: Stage, work: () => Value): Value {
  const start = performance.now();
  const value = work();
  add(timings, stage, performance.now() - start);
  return value;
}

export async function timedAsync<Value>(timings: Timings, stage: Stage, work: () => Promise<Value>): Promise<Value> {
  const start = performance.now();
  const value = await work();
  add(timings, stage, performance.now() - start);
  return value;
}

/** Takes in a job's own timings. The rest of the wait for it counts as transfer. */
export async function timedJob<Output extends { timings: Timings }>(
  timings: Timings,
  job: () => Promise<Output>,
): Promise<Output> {
  const output = await timedAsync(timings, "transfer", job);
  for (const [stage, duration] of Object.entries(output.timings)) {
    add(timings, stage as Stage, duration);
    add(timings, "transfer", -duration);
  }
  return output;
}

/** Leaves one performance measure for each stage, in place of those of the solve before. */
export function publishTimings(timings: Timings): void {
  for (const { name } of performance.getEntriesByType("measure")) {
    if (name.startsWith(PREFIX)) performance.clearMeasures(name);
  }
  for (const [stage, duration] of Object.entries(timings)) {
    performance.measure(PREFIX + stage, { start: 0, duration: Math.max(0, duration) });
  }
}
