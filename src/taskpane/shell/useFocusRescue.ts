import { useEffect } from "react";

function isShown(element: HTMLElement): boolean {
  return element.isConnected && element.closest("[hidden]") === null;
}

/**
 * When the control with the focus goes away, as Cancel does, the focus moves to the nearest part of the pane that is
 * left. Otherwise a keyboard or a screen reader would start again from the top.
 */
export function useFocusRescue(): void {
  useEffect(() => {
    let trail: HTMLElement[] = [];
    const remember = (event: FocusEvent): void => {
      trail = event.composedPath().filter((target) => target instanceof HTMLElement);
    };
    const observer = new MutationObserver(() => {
      const [last] = trail;
      if (!last || isShown(last) || !document.hasFocus()) return;
      const nearest = trail.find((element) => isShown(element) && element.hasAttribute("tabindex"));
      (nearest ?? document.querySelector<HTMLElement>("[role=tabpanel]:not([hidden])"))?.focus({ preventScroll: true });
    });
    document.addEventListener("focusin", remember);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["hidden"] });
    return () => {
      document.removeEventListener("focusin", remember);
      observer.disconnect();
    };
  }, []);
}
