import { parseA1Ref } from "@borgar/fx";
import { ExcelError } from "../errors";
import { type Book, sameName } from "./book";
import type { Name } from "./state";

export function addName(book: Book, name: Name): Name {
  const isWellFormed = /^[\p{L}_\\][\p{L}\p{N}_.\\]{0,254}$/u.test(name.name);
  const looksLikeCell = parseA1Ref(name.name, { allowNamed: false }) || /^(r\d*)?(c\d*)?$/i.test(name.name);
  if (!isWellFormed || looksLikeCell) throw new ExcelError("InvalidArgument", `${name.name} cannot be a name`);
  if (book.state.names.some((other) => other.scope === name.scope && sameName(other.name, name.name))) {
    throw new ExcelError("ItemAlreadyExists", name.name);
  }
  book.state.names.push(name);
  book.announce({ type: "named" });
  return name;
}

export function deleteName(book: Book, name: Name): void {
  book.state.names = book.state.names.filter((other) => other !== name);
  book.announce({ type: "named" });
}
