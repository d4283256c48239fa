/** The benchmark prints Markdown, as it stands in docs/performance.md. */

export function heading(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

export function row(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function figure(value: number, unit = ""): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: value < 100 && unit !== "" ? 1 : 0 }) + unit;
}

export function ratio(value: number): string {
  return value < 100 ? `${value.toFixed(2)}×` : figure(value, "×");
}

/** Runs the sections named on the command line, or all of them. */
export async function runSections(sections: Record<string, () => void | Promise<void>>): Promise<void> {
  const asked = process.argv.slice(2);
  for (const [name, run] of Object.entries(sections)) if (asked.length === 0 || asked.includes(name)) await run();
}
