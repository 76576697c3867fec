import { useService, useServiceState } from "@tenon/react";
import { type ReactElement, useEffect, useState } from "react";
import { bindKeys } from "./keys.js";
import { Recorder } from "./recorder.js";
import { type Outcome, Uploads } from "./uploads.js";
import "./overlay.css";

const HINTS = {
  idle: "Hold right Shift to record a bug",
  recording: "Recording. Release to save, or press Esc to cancel",
  cancelled: "Cancelled. Hold right Shift to record again",
};

function CopyButton({ text }: { text: string }): ReactElement {
  const [state, setState] = useState<"ready" | "copied" | "refused">("ready");
  if (state === "refused") return <textarea readOnly aria-label="Prompt" value={text} />;
  const copy = (): void =>
    void navigator.clipboard.writeText(text).then(
      () => setState("copied"),
      () => setState("refused"),
    );
  return <button onClick={copy}>{state === "copied" ? "Copied" : "Copy prompt"}</button>;
}

function Toast({ id, outcome }: { id: number; outcome: Outcome }): ReactElement {
  const uploads = useService(Uploads);
  if (outcome.state === "saving") return <p>Saving…</p>;
  return (
    <p>
      {outcome.state === "saved" ? (
        <>
          Saved as entry {outcome.entry.number}. <CopyButton text={outcome.entry.prompt} />
        </>
      ) : (
        <>
          Not saved: {outcome.reason}{" "}
          <button onClick={() => void uploads.send(outcome.report, id)}>Try again</button>
        </>
      )}
      <button aria-label="Dismiss" onClick={() => uploads.dismiss(id)}>
        ×
      </button>
    </p>
  );
}

/** The recorder's keys, its state and its toasts. With `hashKey`, holding `#` records too. */
export default function RecorderOverlay({ hashKey = false }: { hashKey?: boolean }): ReactElement {
  const recorder = useService(Recorder);
  const state = useServiceState(Recorder, ({ state }) => state);
  const outcomes = useServiceState(Uploads, ({ outcomes }) => [...outcomes]);
  useEffect(() => bindKeys(recorder, { hashKey }), [recorder, hashKey]);
  return (
    <aside data-walkthrough={state} aria-live="polite">
      {outcomes.map(([id, outcome]) => (
        <Toast key={id} id={id} outcome={outcome} />
      ))}
      <p>{HINTS[state]}</p>
    </aside>
  );
}
