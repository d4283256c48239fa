import type { Engine, JobName, JobOutput } from "../planning/engine";
import type { TaskControl } from "../planning/workbook";
import { Thread, type Spawn } from "./thread";

/** How long a job waits behind another before it gets a worker of its own. */
const PATIENCE_MS = 200;

/** A cancelled job that ends by itself this soon spares its worker, which takes longer than that to replace. */
const GRACE_MS = 30;

export interface WorkerEngine extends Engine {
  /** Starts a worker ahead of the first job. A failure to load is reported by that job. */
  warmUp(): void;
}

interface Job extends TaskControl {
  name: string;
  input: unknown;
  resolve(output: unknown): void;
  reject(reason: unknown): void;
  /** Set once the job has a worker. */
  stop?: () => void;
}

/** Up to `size` workers, one of them kept warm. A worker holds one job, so ending it harms no other. */
export function createPool(spawn: Spawn, size: number): WorkerEngine {
  const waiting = new Set<Job>();
  let idle: Thread | undefined;
  let busy = 0;
  let patience: ReturnType<typeof setTimeout> | undefined;

  function warmUp(): void {
    if (busy > 0 || (idle && !idle.hasEnded)) return;
    try {
      idle = new Thread(spawn);
    } catch {
      idle = undefined;
    }
  }

  function release(thread: Thread | undefined): void {
    if (thread && !thread.hasEnded) {
      // The worker that has just run a job is the warmer one.
      idle?.end();
      idle = thread;
    }
    busy--;
    dispatch();
  }

  async function execute(job: Job): Promise<void> {
    let thread = idle;
    let grace: ReturnType<typeof setTimeout> | undefined;
    idle = undefined;
    waiting.delete(job);
    busy++;
    job.stop = () => (grace = setTimeout(() => thread?.end(), GRACE_MS));
    try {
      if (!thread || thread.hasEnded) thread = new Thread(spawn);
      const relay: Job["onProgress"] = (progress) => job.signal?.aborted || job.onProgress?.(progress);
      job.resolve(await thread.run(job.name, job.input, relay));
    } catch (error) {
      job.reject(error);
    }
    job.stop = undefined;
    clearTimeout(grace);
    release(thread);
    if (job.signal?.aborted) warmUp();
  }

  /** Starts the next job if a worker is free, or if it has waited long enough for one more to be started. */
  function dispatch(hasWaited = false): void {
    const [next] = waiting;
    if (!next || busy >= size) return;
    clearTimeout(patience);
    if (hasWaited || busy === 0 || idle) {
      void execute(next);
      dispatch();
    } else {
      patience = setTimeout(() => dispatch(true), PATIENCE_MS);
    }
  }

  function run<Name extends JobName>(name: Name, input: unknown, control: TaskControl = {}): Promise<JobOutput<Name>> {
    const { signal } = control;
    if (signal?.aborted) return Promise.reject(signal.reason);
    let job: Job;
    const cancel = (): void => {
      waiting.delete(job);
      job.stop?.();
      job.reject(signal?.reason);
    };
    return new Promise<JobOutput<Name>>((resolve, reject) => {
      job = { ...control, name, input, resolve, reject };
      signal?.addEventListener("abort", cancel);
      waiting.add(job);
      if (waiting.size === 1) dispatch();
    }).finally(() => signal?.removeEventListener("abort", cancel));
  }

  return { run, warmUp };
}
