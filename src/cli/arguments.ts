import { parseArgs } from "node:util";
import { nearestName } from "../model/names";
import { CommandError } from "./terminal";

export interface Option {
  help: string;
  /** What stands for its value in the help, or the values that it may take. Without either, it is a switch. */
  value?: string | readonly string[];
  short?: string;
}

/** One description of a command gives both its parser and its help. */
export interface Syntax {
  usage: string;
  about: string;
  options: Record<string, Option>;
}

type ValueOf<Given> = Given extends { value: infer Value }
  ? Value extends readonly (infer Choice)[]
    ? Choice
    : string
  : boolean;

export type Values<Command extends Syntax> = { [Name in keyof Command["options"]]?: ValueOf<Command["options"][Name]> };

export function suggestion(word: string, candidates: string[], prefix = ""): string {
  const nearest = nearestName(word, candidates);
  return nearest ? ` Did you mean ${prefix}${nearest}?` : "";
}

function checkValue(flag: string, { value: expected }: Option, value: string | undefined): void {
  if (!expected && value !== undefined) throw new CommandError(`${flag} takes no value.`);
  if (expected && (!value || value.startsWith("--"))) throw new CommandError(`${flag} needs a value.`);
  if (typeof expected === "object" && !expected.includes(value as string)) {
    throw new CommandError(`${flag} must be one of: ${expected.join(", ")}.`);
  }
}

export function parseArguments<Command extends Syntax>(
  { options }: Command,
  args: string[],
): { values: Values<Command>; words: string[] } {
  const declared = Object.entries(options).map(([name, { value, short }]) => {
    return [name, { type: value ? "string" : "boolean", ...(short && { short }) }] as const;
  });
  const parsed = parseArgs({ args, options: Object.fromEntries(declared), strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of parsed.tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) {
      const hint = suggestion(token.name, Object.keys(options), "--") || " See --help.";
      throw new CommandError(`There is no option ${token.rawName}.${hint}`);
    }
    if (seen.has(token.name)) throw new CommandError(`${token.rawName} is given twice.`);
    seen.add(token.name);
    checkValue(token.rawName, options[token.name], token.value);
  }
  return { values: parsed.values as Values<Command>, words: parsed.positionals };
}

export function helpFor({ usage, about, options }: Syntax): string {
  const lines = Object.entries(options).map(([name, { help, value = "", short }]) => ({
    flag: `${short ? `-${short}, ` : ""}--${name} ${typeof value === "string" ? value : value.join("|")}`,
    help,
  }));
  const width = Math.max(...lines.map(({ flag }) => flag.length)) + 2;
  const list = lines.map(({ flag, help }) => `  ${flag.padEnd(width)}${help}`).join("\n");
  return `Usage: transport-solver ${usage}\n\n${about}\n\n${list}\n`;
}
