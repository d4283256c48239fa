import { webLightTheme } from "@fluentui/react-components";

const ruler = document.createElement("canvas").getContext("2d");
if (ruler) ruler.font = `${webLightTheme.fontSizeBase200} ${webLightTheme.fontFamilyBase}`;

export function textWidth(text: string): number {
  return ruler ? ruler.measureText(text).width : 7 * text.length;
}

/** More letters than any picture has room for. */
const LONGEST = 160;

/** SVG text neither wraps nor clips. The cut is in the middle, because names often differ only at their ends. */
export function fitText(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const letters = [...text];
  for (let kept = Math.min(letters.length - 1, LONGEST); kept > 2; kept--) {
    const tail = Math.floor(kept / 3) + 1;
    const cut = `${letters.slice(0, kept - tail).join("")}…${letters.slice(-tail).join("")}`;
    if (textWidth(cut) <= width) return cut;
  }
  return "…";
}
