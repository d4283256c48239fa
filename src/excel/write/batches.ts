import { isTooLarge } from "../hostErrors";
import { tell } from "../roundTrip";

/** Far below Excel's 5 MB, because building a batch holds up the pane. */
const BYTES_PER_BATCH = 1_000_000;

/** About what Office.js sends to reach one range and change it. */
export const COMMAND_BYTES = 600;

/** A few commands that can be sent again without harm. */
export interface Step {
  /** Roughly what they add to the request. */
  bytes: number;
  queue(workbook: Excel.Workbook): void;
}

export function stepOn(sheet: string, queue: (sheet: Excel.Worksheet) => void, bytes = COMMAND_BYTES): Step {
  return { bytes, queue: (workbook) => queue(workbook.worksheets.getItem(sheet)) };
}

/** Sends steps in order, in batches that are halved whenever Excel finds one too large. Steps are made as needed. */
export async function sendSteps(steps: Iterable<Step>, signal?: AbortSignal): Promise<void> {
  const waiting: Step[] = [];
  let waitingBytes = 0;
  let budget = BYTES_PER_BATCH;

  const sendBatch = async (): Promise<void> => {
    let [count, bytes] = [1, waiting[0].bytes];
    while (count < waiting.length && bytes + waiting[count].bytes <= budget) bytes += waiting[count++].bytes;
    try {
      await tell((workbook) => waiting.slice(0, count).forEach((step) => step.queue(workbook)), signal);
      waiting.splice(0, count);
      waitingBytes -= bytes;
    } catch (error) {
      if (!isTooLarge(error) || count === 1) throw error;
      budget = bytes / 2;
    }
  };

  for (const step of steps) {
    waiting.push(step);
    waitingBytes += step.bytes;
    while (waitingBytes > budget) await sendBatch();
  }
  while (waiting.length > 0) await sendBatch();
}
