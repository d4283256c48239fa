import { wrap, type Remote } from "comlink";
import { crashError, revive, WorkerError } from "./errors";
import { pack, unpack, type Slice } from "./parcel";
import type { ProgressListener, ProgressMessage, Reply, Service } from "./service";

/** A script that neither loads nor fails must not leave a job waiting for ever. */
const LOAD_TIMEOUT_MS = 60_000;

export type Spawn = () => Pick<Worker, "postMessage" | "addEventListener" | "removeEventListener" | "terminate">;

/** One worker, seen from the page. It takes one job at a time, and none once it has ended. */
export class Thread {
  private readonly worker: ReturnType<Spawn>;
  private readonly service: Remote<Service>;
  private readonly ready: Promise<void>;
  private readonly loadTimer = setTimeout(() => this.end(new WorkerError("load")), LOAD_TIMEOUT_MS);
  private isLoaded = false;
  private job?: { onProgress?: ProgressListener; fail: (reason: unknown) => void };
  hasEnded = false;

  constructor(spawn: Spawn) {
    try {
      this.worker = spawn();
    } catch {
      clearTimeout(this.loadTimer);
      throw new WorkerError("load");
    }
    this.worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(this.isLoaded ? crashError(event.message ?? "") : new WorkerError("load"));
    });
    // A reply that cannot be rebuilt on this side was too large for the memory that is left.
    this.worker.addEventListener("messageerror", () => this.end(new WorkerError("memory")));
    this.worker.addEventListener("message", ({ data }: MessageEvent<ProgressMessage>) => {
      if (data.progress) this.job?.onProgress?.(data.progress);
    });
    this.service = wrap<Service>(this.worker);
    this.ready = this.service.ping().then(() => {
      this.isLoaded = true;
      clearTimeout(this.loadTimer);
    });
  }

  run(name: string, input: unknown, onProgress?: ProgressListener): Promise<unknown> {
    return new Promise((resolve, fail) => {
      this.job = { onProgress, fail };
      this.exchange(name, input).then(resolve, (error: unknown) => {
        // After a crash, nothing in the worker's memory can be trusted.
        if (error instanceof WorkerError) this.end(error);
        else fail(error);
      });
    }).finally(() => (this.job = undefined));
  }

  /** The job in hand, if any, rejects with `reason`. */
  end(reason?: unknown): void {
    this.hasEnded = true;
    clearTimeout(this.loadTimer);
    this.worker.terminate();
    this.job?.fail(reason);
  }

  private async exchange(name: string, input: unknown): Promise<unknown> {
    const crossing = <T>(call: Promise<T>): Promise<T> =>
      call.catch((error: Error) => Promise.reject(crashError(error.message)));
    await this.ready;
    const parcel = pack(input);
    for (const slice of parcel.slices) await crossing(this.service.put(slice));
    const reply = await crossing<Reply>(this.service.run(name, parcel.head));
    if ("thrown" in reply) throw revive(reply.thrown);
    const slices: Slice[] = [];
    while (slices.length < reply.slices) slices.push(await crossing(this.service.take()));
    return unpack({ head: reply.head, slices });
  }
}
