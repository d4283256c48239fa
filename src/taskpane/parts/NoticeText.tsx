import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatArea } from "../../model/address";
import type { Notice } from "../../model/model";
import { usePlanner } from "./planner";

/** A message, and a link that selects the cells that it speaks of. */
export function NoticeText({ notice }: { notice: Pick<Notice, "message"> & Partial<Notice> }): ReactElement {
  const { select } = usePlanner();
  const { message, areas = [] } = notice;
  return (
    <div>
      {message}{" "}
      {areas.length > 0 && (
        <Link inline onClick={() => select(areas)}>
          {areas.length === 1 ? `Show ${formatArea(areas[0], { sheet: false })}` : "Show these cells"}
        </Link>
      )}
    </div>
  );
}
