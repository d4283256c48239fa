export const element = <Kind extends HTMLElement = HTMLElement>(id: string): Kind =>
  document.getElementById(id) as Kind;

export function showStatus(text: string): void {
  element("status").textContent = text;
}
