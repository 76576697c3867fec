import { useService, useServiceState } from "@tenon/react";
import { type ReactElement, useEffect, useState } from "react";
import { bindKeys } from "./keys.js";
import { Recorder } from "./recorder.js";
import { Uploads } from "./uploads.js";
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

function SavedToast(): ReactElement | undefined {
  const uploads = useService(Uploads);
  const saved = useServiceState(Uploads, ({ lastSaved }) => lastSaved);
  return (
    saved && (
      <p key={saved.number}>
        Saved as entry {saved.number}
        {saved.noVoice ? `, with no voice. ${saved.noVoice}` : "."} <CopyButton text={saved.prompt} />
        <button aria-label="Dismiss" onClick={() => uploads.showSaved(undefined)}>
          ×
        </button>
      </p>
    )
  );
}

/** One toast for all the recordings that are on their way. Those that were refused are asked about in turn. */
function UnsavedToast(): ReactElement | undefined {
  const all = useServiceState(Uploads, ({ unsaved }) => [...unsaved.values()]);
  const refused = all.find((each) => each.state === "refused");
  if (refused) {
    return (
      <p>
        Not saved: {refused.reason} <button onClick={() => refused.answer(true)}>Try again</button>
        <button onClick={() => refused.answer(false)}>Discard</button>
      </p>
    );
  }
  if (all.some(({ state }) => state === "waiting")) {
    return (
      <p>
        {all.length > 1 ? `${all.length} recordings` : "The recording"} will be saved when the server is back.
      </p>
    );
  }
  return all.length > 0 ? <p>Saving…</p> : undefined;
}

/** The recorder's keys, its state and its toasts. With `hashKey`, holding `#` records too. */
export default function RecorderOverlay({ hashKey = false }: { hashKey?: boolean }): ReactElement {
  const recorder = useService(Recorder);
  const state = useServiceState(Recorder, ({ state }) => state);
  const problem = useServiceState(Recorder, ({ microphoneProblem }) => microphoneProblem);
  useEffect(() => bindKeys(recorder, { hashKey }), [recorder, hashKey]);
  return (
    <aside data-walkthrough={state} aria-live="polite">
      {state !== "recording" && <SavedToast />}
      <UnsavedToast />
      {problem && <p>{problem} Your voice is not being recorded.</p>}
      <p>{HINTS[state]}</p>
    </aside>
  );
}
