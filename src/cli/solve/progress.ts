import type { Terminal } from "../terminal";

const QUIET_START_MS = 1000;
const REDRAW_MS = 100;
/** A log gets a new line this often. */
const LOG_MS = 2000;
const CLEAR_LINE = "\r\x1b[K";

/** Says what a long run is doing. A short run says nothing. */
export class ProgressLine {
  private due: number;
  private drawn = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly now: () => number = Date.now,
  ) {
    this.due = now() + QUIET_START_MS;
  }

  readonly update = ({ text, fraction }: { text: string; fraction?: number }): void => {
    if (this.now() >= this.due) this.show(fraction === undefined ? text : `${text} ${Math.round(fraction * 100)}%`);
  };

  /** At once, before a step that is known to be slow and cannot report. */
  show(text: string): void {
    const { terminal } = this;
    terminal.err(terminal.interactive ? CLEAR_LINE + text : `${text}\n`);
    this.due = this.now() + (terminal.interactive ? REDRAW_MS : LOG_MS);
    this.drawn = terminal.interactive;
  }

  clear(): void {
    if (this.drawn) this.terminal.err(CLEAR_LINE);
    this.drawn = false;
  }
}
