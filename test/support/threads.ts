import { buildSync } from "esbuild";
import { Worker } from "node:worker_threads";

/** Gives a script the messaging globals of a Web Worker. */
const WEB_WORKER_SCOPE = `{
  const port = require("node:worker_threads").parentPort;
  for (const name of ["postMessage", "addEventListener", "removeEventListener"]) globalThis[name] = port[name].bind(port);
}`;

export function bundleWorker(entry: string): string {
  const options = { bundle: true, write: false, platform: "node", banner: { js: WEB_WORKER_SCOPE } } as const;
  return buildSync({ entryPoints: [entry], ...options }).outputFiles[0].text;
}

/** Real threads behind the face of a Web Worker. `script` is asked for each new one. */
export function createThreads(script: () => string) {
  const started: Worker[] = [];
  const running = new Set<Worker>();
  const messages = [];

  function spawn() {
    const thread = new Worker(script(), { eval: true, resourceLimits: { maxOldGenerationSizeMb: 128 } });
    const events = new EventTarget();
    const emit = (type, fields) => events.dispatchEvent(Object.assign(new Event(type), fields));
    started.push(thread);
    running.add(thread);
    thread.on("message", (data) => emit("message", { data }));
    thread.on("error", ({ message }) => emit("error", { message }));
    thread.on("exit", () => running.delete(thread) && emit("error", {}));
    return {
      addEventListener: events.addEventListener.bind(events),
      removeEventListener: events.removeEventListener.bind(events),
      postMessage(message, transfer) {
        messages.push(message);
        thread.postMessage(message, transfer);
      },
      terminate() {
        running.delete(thread);
        void thread.terminate();
      },
    };
  }

  return { spawn, started, running, messages, stopAll: () => Promise.all(started.map((thread) => thread.terminate())) };
}
