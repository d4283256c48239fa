import type { CellStyle } from "../sheet";

const NAVY = "#1F3864";

/** The one look of all result sheets. Colour never carries a meaning alone. */
export const LOOK = {
  title: { bold: true, fontSize: 15, color: NAVY },
  heading: { bold: true, fontSize: 12, color: NAVY },
  note: { color: "#595959" },
  good: { bold: true, color: "#1E6B34" },
  warning: { bold: true, color: "#B3261E" },
  header: { bold: true, color: "#FFFFFF", fill: NAVY, wrap: true },
  lightHeader: { bold: true, color: NAVY, fill: "#E3E9F4" },
  total: { bold: true, border: "top" },
  strong: { bold: true },
  used: { bold: true, fill: "#DDF0E0" },
  short: { bold: true, color: "#B3261E", fill: "#FCE8E6" },
  chosen: { border: "box", fill: "#FFF2CC" },
} as const satisfies Record<string, CellStyle>;
