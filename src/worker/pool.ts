import type { Engine, JobName, JobOutput } from "../planning/engine";
import type { TaskControl } from "../planning/workbook";
import { WorkerError } from "./errors";
import { Thread, type Job, type Spawn } from "./thread";

/** How long a job waits behind another before it gets a worker of its own. */
const PATIENCE_MS = 200;

/** A lone worker is sent this many jobs ahead, so that it never waits for the page between two of them. */
const JOBS_AHEAD = 128;

export interface WorkerEngine extends Engine {
  /** Starts a worker ahead of the first job. A failure to load is left for that job to meet and report. */
  warmUp(): void;
}

/** Up to `size` workers, one of them kept warm. When one is ended, its jobs that had not begun go to another. */
export function createPool(spawn: Spawn, size: number): WorkerEngine {
  const threads = new Set<Thread>();
  let waiting: Job[] = [];
  let patience: ReturnType<typeof setTimeout> | undefined;

  const isIdle = (thread: Thread): boolean => thread.jobs.length === 0;

  function failWaiting(failure: WorkerError): void {
    for (const job of waiting.splice(0)) job.reject(failure);
  }

  function startThread(): Thread | undefined {
    try {
      const thread: Thread = new Thread(spawn, {
        onJobDone() {
          dispatch();
          // The worker that has just run a job is the warmer one.
          if (isIdle(thread)) for (const other of threads) if (other !== thread && isIdle(other)) other.end();
        },
        onEnded(unstarted, failure) {
          threads.delete(thread);
          waiting = [...unstarted.filter((job) => !job.signal?.aborted), ...waiting];
          // A thousand calls should not each wait for the same script to fail.
          if (failure?.code === "load") failWaiting(failure);
          dispatch();
          if (!failure) warmUp();
        },
      });
      threads.add(thread);
      return thread;
    } catch {
      failWaiting(new WorkerError("load"));
      return undefined;
    }
  }

  function warmUp(): void {
    if (threads.size === 0) startThread();
  }

  function threadForNextJob(hasWaited: boolean): Thread | undefined {
    const free = [...threads].find((thread) => thread.jobs.length < (size === 1 ? JOBS_AHEAD : 1));
    if (free || threads.size === size) return free;
    if (hasWaited || threads.size === 0) return startThread();
    patience ??= setTimeout(() => {
      patience = undefined;
      dispatch(true);
    }, PATIENCE_MS);
    return undefined;
  }

  function dispatch(hasWaited = false): void {
    while (waiting.length > 0) {
      const thread = threadForNextJob(hasWaited);
      if (!thread) return;
      thread.add(waiting.shift() as Job);
    }
    clearTimeout(patience);
    patience = undefined;
  }

  function run<Name extends JobName>(name: Name, input: unknown, control: TaskControl = {}): Promise<JobOutput<Name>> {
    const { signal, onProgress } = control;
    if (signal?.aborted) return Promise.reject(signal.reason);
    let job: Job;
    const cancel = (): void => {
      job.reject(signal?.reason);
      waiting = waiting.filter((other) => other !== job);
      for (const thread of threads) thread.stopIfCancelled();
    };
    return new Promise<JobOutput<Name>>((resolve, reject) => {
      job = { name, input, signal, onProgress, resolve, reject };
      signal?.addEventListener("abort", cancel);
      waiting.push(job);
      dispatch();
    }).finally(() => signal?.removeEventListener("abort", cancel));
  }

  return { run, warmUp };
}
