import { ExcelError, notImitated } from "../errors";
import type { Area } from "../workbook/book";
import { valueAt } from "../workbook/cells";
import { bounding, heightOf, rectAt, widthOf } from "../workbook/rect";
import { formulaFor } from "../workbook/references";
import { type Chart, type ChartSeries, newId, type Sheet } from "../workbook/state";
import { ApiObject, apiObject, checkUnprotected, Collection, type Session, withProperties } from "./object";
import { areaOf, type RangeApi } from "./range";

/** The parts of a chart that only change its looks: 0 is a property, and an object is a part with its own. */
interface Looks {
  [member: string]: Looks | 0;
}

const FONT: Looks = { format: { font: { bold: 0, color: 0, name: 0, size: 0 } } };
const LINE: Looks = { format: { line: { color: 0, weight: 0, lineStyle: 0 } } };
const TITLE: Looks = { text: 0, visible: 0, ...FONT };
const AXIS: Looks = {
  title: TITLE,
  minimum: 0,
  maximum: 0,
  numberFormat: 0,
  visible: 0,
  majorGridlines: { visible: 0, ...LINE },
  ...FONT,
};
const CHART: Looks = {
  title: TITLE,
  legend: { visible: 0, position: 0 },
  axes: { categoryAxis: AXIS, valueAxis: AXIS },
  top: 0,
  left: 0,
  width: 0,
  height: 0,
};
const SERIES: Looks = {
  name: 0,
  smooth: 0,
  markerStyle: 0,
  markerSize: 0,
  markerBackgroundColor: 0,
  markerForegroundColor: 0,
  ...LINE,
};
const MAX_SERIES = 255;

function withLooks<Target extends object>(
  target: Target,
  looks: Looks,
  options: Record<string, unknown>,
  changed: () => void,
  path = "",
): Target {
  const set = (name: string, value: unknown): void => {
    options[path + name] = value;
    changed();
  };
  const get = (name: string): unknown => {
    const part = looks[name];
    return part ? withLooks(apiObject({}), part, options, changed, `${path}${name}.`) : (options[path + name] ?? null);
  };
  return withProperties(target, Object.keys(looks), get, set);
}

/** One series for each column. A scatter chart takes its x from the first, and a row of text on top gives names. */
function seriesOf({ sheet, rect }: Area, type: string): ChartSeries[] {
  const hasHeader = heightOf(rect) > 1 && typeof valueAt(sheet, rect.top, rect.right) === "string";
  const column = (left: number): string =>
    formulaFor({ sheet, rect: { ...rect, top: rect.top + Number(hasHeader), left, right: left } });
  const hasX =
    widthOf(rect) > 1 && (type.startsWith("XYScatter") || typeof valueAt(sheet, rect.bottom, rect.left) === "string");
  const series = Array.from({ length: widthOf(rect) - Number(hasX) }, (_, index) => {
    const left = rect.left + Number(hasX) + index;
    const name = hasHeader ? valueAt(sheet, rect.top, left) : `Series${index + 1}`;
    return { x: hasX ? column(rect.left) : undefined, y: column(left), options: { name } };
  });
  if (series.length > MAX_SERIES) throw new ExcelError("InvalidArgument", "too many series");
  return series;
}

/** Excel.Chart. */
class ChartApi extends ApiObject {
  constructor(
    private readonly session: Session,
    private readonly sheet: Sheet,
    private readonly chart: Chart,
  ) {
    super();
    withLooks(this, CHART, chart.options, () => this.changed());
  }

  override identity(): Record<string, unknown> {
    return { Id: this.chart.id };
  }

  get id(): string {
    return this.chart.id;
  }

  get name(): string {
    return this.chart.name;
  }

  set name(name: string) {
    this.chart.name = name;
  }

  get chartType(): string {
    return this.chart.type;
  }

  get series(): ApiObject {
    const { series } = this.chart;
    const add = (name?: string): ApiObject => this.seriesApi(series[series.push({ options: { name } }) - 1]);
    return Object.assign(new Collection(() => series.map((item) => this.seriesApi(item))), { add });
  }

  setPosition(start: RangeApi | string, end?: RangeApi | string | null): void {
    const { rect } = areaOf(this.session, start, this.sheet);
    const sameSize = rectAt(rect.top, rect.left, heightOf(this.chart.place), widthOf(this.chart.place));
    this.chart.place = end ? bounding(rect, areaOf(this.session, end, this.sheet).rect) : sameSize;
    this.changed();
  }

  delete(): void {
    checkUnprotected(this.sheet);
    this.sheet.charts = this.sheet.charts.filter((chart) => chart !== this.chart);
    this.changed();
  }

  private seriesApi(series: ChartSeries): ApiObject {
    const point = (axis: "x" | "y") => (range: RangeApi) => {
      series[axis] = formulaFor(range.area());
      this.changed();
    };
    const remove = (): void => {
      this.chart.series.splice(this.chart.series.indexOf(series), 1);
      this.changed();
    };
    const members = apiObject({ setXAxisValues: point("x"), setValues: point("y"), delete: remove });
    return withLooks(members, SERIES, series.options, () => this.changed());
  }

  private changed(): void {
    this.session.book.announce({ type: "arranged", sheet: this.sheet });
  }
}

/** Excel.ChartCollection. */
export class ChartsApi extends Collection<ChartApi> {
  constructor(
    private readonly session: Session,
    private readonly sheet: Sheet,
  ) {
    super(
      () => sheet.charts.map((chart) => new ChartApi(session, sheet, chart)),
      ({ id, name }) => [id, name],
    );
  }

  add(type: string, source: RangeApi, seriesBy?: string | null): ChartApi {
    const { sheet, session } = this;
    if (seriesBy === "Rows") notImitated("a chart with its series in rows");
    checkUnprotected(sheet);
    const name = `Chart ${sheet.charts.length + 1}`;
    const chart = {
      id: newId(),
      name,
      type,
      place: rectAt(1, 5, 15, 8),
      series: seriesOf(source.area(), type),
      options: {},
    };
    sheet.charts.push(chart);
    session.book.announce({ type: "arranged", sheet });
    return new ChartApi(session, sheet, chart);
  }

  _GetItem(id: string): ChartApi {
    return this.getItem(id);
  }
}
