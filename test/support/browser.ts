// Drives the sandbox in a real browser. The pane in it is the production bundle, under its own security policy.
import { readFileSync } from "node:fs";
import path from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Frame, type Page } from "playwright-core";
import type { Faults } from "../../tools/sandbox/host/faults";
import type { Inspector } from "../../tools/sandbox/host/inspector";
import type { Person } from "../../tools/sandbox/host/person";
import type { Theme } from "../../tools/sandbox/host/wire/bridge";
import type { Value } from "../../tools/sandbox/host/workbook/state";
import { serveSandbox } from "../../tools/sandbox/server";
import { BUILT } from "./built";
import { findBrowser } from "./findBrowser";

export interface SandboxOptions {
  /** Typed from A1. The default is one empty sheet, and "examples" is what `npm start` opens with. */
  sheets?: Record<string, Value[][]> | "examples";
  /** The path of a workbook to open instead. */
  file?: string;
  /** Without the grid, a test is quicker and a measurement is clean. */
  grid?: boolean;
  paneWidth?: number;
  theme?: Theme;
  excelApi?: string;
  context?: BrowserContextOptions;
  /** Runs before the pane loads, to arrange the workbook or to intercept requests. */
  beforePane?: (sandbox: Sandbox) => unknown;
}

type Remote<Local> = {
  [Name in keyof Local]: Local[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Result>
    : never;
};

const PATIENCE_MS = 30_000;

/** Tries until the check passes, and throws its last failure when patience runs out. */
export async function eventually<Result>(check: () => Promise<Result>, patience = PATIENCE_MS): Promise<Result> {
  for (const end = Date.now() + patience; ; await new Promise((resolve) => setTimeout(resolve, 50))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export class Sandbox {
  /** Every address that the pane or its workers asked for. */
  readonly requests: string[] = [];
  /** Requests that would have left this machine. They are aborted. */
  readonly outside: string[] = [];
  /** Uncaught errors, and breaches of the pane's security policy. */
  readonly errors: string[] = [];
  readonly user = this.remote<Person>("user");
  readonly coauthor = this.remote<Person>("coauthor");
  readonly inspect = this.remote<Inspector>("inspect");

  constructor(readonly page: Page) {}

  get pane(): Frame {
    return this.page.frame("pane")!;
  }

  setFaults(faults: Partial<Faults>) {
    return this.page.evaluate((given) => void Object.assign(window.sandbox.host.faults, given), faults);
  }

  /** Those since the last call. */
  roundTrips() {
    return this.page.evaluate(() => window.sandbox.host.gateway.roundTrips.splice(0));
  }

  /** Selects cells of the active sheet with the mouse. They must be in view. */
  async drag(address: string) {
    const corners = address.split(":");
    const [start, end] = [await this.middleOf(corners[0]), await this.middleOf(corners.at(-1)!)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 4 });
    await this.page.mouse.up();
  }

  /** Clicks a cell, types with the keyboard and presses Enter. */
  async typeInCell(address: string, text: string) {
    await this.drag(address);
    await this.page.keyboard.type(text[0]);
    // The rest goes in at once: on a slow machine, a list of functions for a half-typed name could take the Enter.
    if (text.length > 1) await this.page.keyboard.insertText(text.slice(1));
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !window.sandbox.host.faults.cellEditMode);
  }

  /** Clicks a sheet's tab. */
  async showSheet(name: string) {
    await this.page.locator("#grid").getByText(name, { exact: true }).click();
  }

  /** What the grid shows in cells of the active sheet. */
  shown(address: string) {
    return this.page.evaluate((cells) => window.sandbox.grid!.textOf(cells), address);
  }

  /** Reloads the whole page. Only the workbook survives. */
  async reload() {
    this.errors.push(...(await this.defects()));
    await this.page.evaluate(() => window.sandbox.save());
    await this.page.reload();
    await this.page.waitForFunction(() => window.sandbox);
    await this.page.evaluate(() => window.sandbox.openPane());
  }

  defects() {
    return this.page.evaluate(() => window.sandbox?.host.gateway.defects ?? []);
  }

  private async middleOf(cell: string): Promise<[number, number]> {
    const { x, y, width, height } = await this.page.evaluate((address) => window.sandbox.grid!.boxOf(address), cell);
    return [x + width / 2, y + height / 2];
  }

  /** Arguments cross as JSON, which is many times quicker for a large table than Playwright's own way. */
  private remote<Local>(part: string) {
    const call = ([part, method, args]) => window.sandbox.host[part][method](...JSON.parse(args));
    return new Proxy({} as Remote<Local>, {
      get:
        (_, method) =>
        (...args) =>
          this.page.evaluate(call, [part, method, JSON.stringify(args)] as never),
    });
  }
}

let shared: Promise<{ browser: Browser; url: string; stop: () => Promise<void> }> | undefined;
const opened: Sandbox[] = [];

async function start() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error("No browser was found. `npm test` installs one.");
  const { server, url } = await serveSandbox({ built: BUILT, project: path.join(__dirname, "../..") }, 0);
  server.unref();
  const browser = await chromium.launch({ executablePath });
  return { browser, url, stop: () => browser.close().finally(() => server.close()) };
}

async function watch(sandbox: Sandbox, origin: string) {
  const { page, requests, outside, errors } = sandbox;
  await page.context().route(
    (url) => url.origin !== origin,
    (route) => (outside.push(route.request().url()), route.abort()),
  );
  page.on("request", (request) => request.frame() !== page.mainFrame() && requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
}

export async function openSandbox(options: SandboxOptions = {}) {
  const { sheets = {}, file, grid = true, paneWidth, theme, excelApi } = options;
  const { browser, url } = await (shared ??= start());
  const context = await browser.newContext({
    viewport: { width: 1360, height: 860 },
    locale: "en-US",
    ...options.context,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  const sandbox = new Sandbox(await context.newPage());
  const { page } = sandbox;
  opened.push(sandbox);
  await watch(sandbox, new URL(url).origin);

  const query = Object.entries({ pane: "closed", grid: grid ? undefined : "off", paneWidth, excelApi }).filter(
    ([, value]) => value,
  );
  await page.goto(`${url}?${new URLSearchParams(query as string[][])}`);
  await page.waitForFunction(() => window.sandbox);
  if (theme) await page.evaluate((name) => window.sandbox.showTheme(name), theme);
  if (file) {
    const upload = [[...readFileSync(file)], path.basename(file)] as const;
    await page.evaluate(([bytes, name]) => window.sandbox.openFile(new Uint8Array(bytes), name), upload);
  } else if (sheets !== "examples") await sandbox.user.newWorkbook(sheets);
  await options.beforePane?.(sandbox);
  await page.evaluate(() => window.sandbox.openPane());
  return sandbox;
}

/** Closes the open sandboxes, and gives what went wrong in them unnoticed. */
export async function closeSandboxes() {
  const problems: string[] = [];
  for (const sandbox of opened.splice(0)) {
    problems.push(...sandbox.outside, ...sandbox.errors, ...(await sandbox.defects()));
    await sandbox.page.context().close();
  }
  return problems;
}

export async function closeBrowser() {
  await (await shared)?.stop();
  shared = undefined;
}

// The benchmark uses this file outside jest, and closes up by itself.
if (typeof afterEach === "function") {
  afterEach(async () => expect(await closeSandboxes()).toEqual([]));
  afterAll(closeBrowser);
}
