import { createPool, type WorkerEngine } from "./pool";

/** Runs jobs in Web Workers of its own, at most `workers` at once. No worker starts before it is needed. */
export function createWorkerEngine(workers = 3): WorkerEngine {
  return createPool(() => new Worker(new URL("./worker.ts", import.meta.url)), workers);
}
