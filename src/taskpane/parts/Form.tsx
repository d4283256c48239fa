import type { ReactElement, ReactNode } from "react";
import { Stack } from "./layout";

interface FormProps {
  label: string;
  onSubmit: () => void;
  children: ReactNode;
}

/** Enter submits it, and the browser points out a field that is empty or out of range. */
export function Form({ label, onSubmit, children }: FormProps): ReactElement {
  return (
    <form
      aria-label={label}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Stack>{children}</Stack>
    </form>
  );
}
