import { type ReactElement, type ReactNode, useEffect, useRef } from "react";

/** Comes into view when it is new, since its place below the form is often out of sight. */
export function Answer({ to, children }: { to: object; children: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Its picture may arrive later, so it is followed while it grows, for a moment.
    const growth = new ResizeObserver(() => box.current?.scrollIntoView({ block: "nearest" }));
    if (box.current) growth.observe(box.current);
    const timer = setTimeout(() => growth.disconnect(), 1000);
    return () => {
      clearTimeout(timer);
      growth.disconnect();
    };
  }, [to]);
  return (
    <div ref={box} style={{ scrollMargin: 8 }}>
      {children}
    </div>
  );
}
