import type { ReactElement } from "react";
import { type Change, describeChange, type Preview } from "../../planning";
import { Choice } from "../parts/Choice";
import { Columns, Stack } from "../parts/layout";
import { usePlannerState } from "../parts/planner";
import { NumberField } from "./NumberField";
import { PlacePicker } from "./PlacePicker";

const KINDS = {
  close: "Close an origin",
  ban: "Ban a route",
  supply: "Change supply",
  demand: "Change demand",
  cost: "Change costs",
};

export function newChange(kind: keyof typeof KINDS, preview: Preview | null): Change {
  const [origin = "", destination = ""] = [preview?.origins[0], preview?.hubs[0] ?? preview?.destinations[0]];
  if (kind === "close") return { action: "close", place: origin };
  if (kind === "ban") return { action: "ban", from: origin, to: destination };
  return { action: "scale", of: kind, value: 1.1 };
}

const withoutDust = (value: number): number => Number(value.toPrecision(12));

interface EditorProps<Edited> {
  change: Edited;
  onChange: (change: Change) => void;
}

function AmountEditor({ change, onChange }: EditorProps<Extract<Change, { value: number }>>): ReactElement {
  const isScale = change.action === "scale";
  return (
    <>
      {change.of === "cost" ? (
        <Columns>
          <PlacePicker
            label="From"
            kind="start"
            all="Anywhere"
            value={change.from}
            onChange={(from) => onChange({ ...change, from })}
          />
          <PlacePicker
            label="To"
            kind="end"
            all="Anywhere"
            value={change.to}
            onChange={(to) => onChange({ ...change, to })}
          />
        </Columns>
      ) : (
        <PlacePicker
          label={change.of === "supply" ? "Origin" : "Destination"}
          kind={change.of === "supply" ? "origin" : "destination"}
          all="All of them"
          value={change.place}
          onChange={(place) => onChange({ ...change, place })}
        />
      )}
      <Columns>
        <Choice
          label="How"
          value={change.action}
          choices={{ scale: "Change by", set: "Set to" }}
          onChange={(action) => onChange({ ...change, action, value: NaN })}
        />
        <NumberField
          label={isScale ? "Per cent, + or −" : "Value"}
          min={isScale ? -100 : change.of === "cost" ? undefined : 0}
          value={isScale ? withoutDust((change.value - 1) * 100) : change.value}
          onChange={(value) => onChange({ ...change, value: isScale ? withoutDust(1 + value / 100) : value })}
        />
      </Columns>
    </>
  );
}

/** One change of a scenario. */
export function ChangeEditor({ change, onChange }: EditorProps<Change>): ReactElement {
  const preview = usePlannerState("preview");
  if (change.action === "restore") return <div>{describeChange(change)}</div>;
  return (
    <Stack>
      <Choice
        label="Change"
        value={"of" in change ? change.of : change.action}
        choices={KINDS}
        onChange={(kind) => onChange(newChange(kind, preview))}
      />
      {change.action === "close" && (
        <PlacePicker
          label="Origin"
          kind="any"
          value={change.place}
          onChange={(place = "") => onChange({ ...change, place })}
        />
      )}
      {change.action === "ban" && (
        <Columns>
          <PlacePicker
            label="From"
            kind="start"
            value={change.from}
            onChange={(from = "") => onChange({ ...change, from })}
          />
          <PlacePicker label="To" kind="end" value={change.to} onChange={(to = "") => onChange({ ...change, to })} />
        </Columns>
      )}
      {"of" in change && <AmountEditor change={change} onChange={onChange} />}
    </Stack>
  );
}
