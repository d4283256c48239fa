import { evaluate } from "../calculation/evaluate";
import { ExcelError, found } from "../errors";
import type { Area } from "../workbook/book";
import { addName, deleteName } from "../workbook/names";
import { addressOf, formulaFor, resolve } from "../workbook/references";
import type { Name, Sheet, Value } from "../workbook/state";
import { interpret } from "../workbook/typing";
import { shown, valueType } from "./cells";
import { ApiObject, Collection, type Session } from "./object";
import { RangeApi } from "./range";
import { WorksheetApi } from "./worksheet";

function checkedFormula(text: string): string {
  const { formula } = interpret(text.startsWith("=") ? text : `=${text}`, "General");
  if (!formula) throw new ExcelError("InvalidArgument", "a name needs a formula");
  return formula;
}

/** Excel.NamedItem. */
class NameApi extends ApiObject {
  constructor(
    private readonly session: Session,
    private readonly item: Name,
  ) {
    super();
  }

  override identity(): Record<string, unknown> {
    return { _Id: this.item.name };
  }

  get name(): string {
    return this.item.name;
  }

  get scope(): string {
    return this.item.scope ? "Worksheet" : "Workbook";
  }

  get formula(): string {
    return this.item.formula;
  }

  set formula(formula: string) {
    this.item.formula = checkedFormula(formula);
    this.session.book.announce({ type: "named" });
  }

  get visible(): boolean {
    return this.item.visible;
  }

  set visible(visible: boolean) {
    this.item.visible = visible;
  }

  get comment(): string {
    return this.item.comment;
  }

  set comment(comment: string) {
    this.item.comment = comment;
  }

  get type(): string {
    return this.area() ? "Range" : valueType(this.result());
  }

  get value(): unknown {
    const area = this.area();
    return area ? addressOf(area) : shown(this.result());
  }

  get worksheetOrNullObject(): WorksheetApi | null {
    return this.item.scope ? new WorksheetApi(this.session, this.home()) : null;
  }

  getRange(): RangeApi {
    return found(this.getRangeOrNullObject());
  }

  getRangeOrNullObject(): RangeApi | null {
    const area = this.area();
    return area && new RangeApi(this.session, area);
  }

  delete(): void {
    deleteName(this.session.book, this.item);
  }

  private home(): Sheet {
    return this.item.scope ? this.session.book.sheet(this.item.scope) : this.session.book.activeSheet;
  }

  private area(): Area | null {
    return resolve(this.session.book, this.item.formula.slice(1), this.home());
  }

  private result(): Value {
    return evaluate(this.item.formula, { book: this.session.book, sheet: this.home(), callCustom: () => null })[0][0];
  }
}

/** Excel.NamedItemCollection, of one sheet or of the workbook. */
export class NamesApi extends Collection<NameApi> {
  constructor(
    private readonly session: Session,
    private readonly sheet: Sheet | null,
  ) {
    super(
      () =>
        session.book.state.names
          .filter(({ scope }) => scope === (sheet?.id ?? null))
          .map((name) => new NameApi(session, name)),
      ({ name }) => [name],
    );
  }

  add(name: string, reference: RangeApi | string, comment?: string | null): NameApi {
    const formula = reference instanceof RangeApi ? formulaFor(reference.area()) : checkedFormula(reference);
    const item = { name, formula, scope: this.sheet?.id ?? null, visible: true, comment: comment ?? "" };
    return new NameApi(this.session, addName(this.session.book, item));
  }
}
