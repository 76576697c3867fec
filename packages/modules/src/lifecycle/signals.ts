import { invalidArgument } from "../declare/options.js";
import { describe, isRecord } from "../declare/values.js";

const USUAL_SIGNALS = ["SIGTERM", "SIGINT", "SIGHUP", "SIGQUIT", "SIGUSR2"];

/** Those of every system, since one list may serve several. Node takes any other name for a plain event. */
const CATCHABLE =
  "ABRT ALRM BREAK BUS CHLD CONT FPE HUP ILL INFO INT IO IOT LOST PIPE POLL PROF PWR QUIT SEGV STKFLT SYS " +
  "TERM TRAP TSTP TTIN TTOU UNUSED URG USR1 USR2 VTALRM WINCH XCPU XFSZ";

export interface ShutdownOptions {
  /** Ends with `process.exit(0)`, which runs "exit" listeners, in place of raising the signal again. */
  useProcessExit?: boolean;
}

/** The shutdowns that signals have begun, in all applications. The process ends after the last. */
const shutdowns = new Set<object>();
let anyFailed = false;

function signalName(signal: unknown): string {
  const name = typeof signal === "string" ? signal.trim().toUpperCase() : "";
  if (CATCHABLE.split(" ").some((each) => name === `SIG${each}`)) return name;
  throw invalidArgument(
    `${describe(signal)} is no signal that a process can catch. Give one such as "SIGTERM".`,
  );
}

/** Closes one application when the process gets a signal. */
export class SignalListener {
  readonly #close: (signal: string) => Promise<void>;
  readonly #listeners = new Map<string, () => void>();
  #stopped = false;

  constructor(close: (signal: string) => Promise<void>) {
    this.#close = close;
  }

  listen(signals: readonly string[], options: ShutdownOptions): void {
    if (!Array.isArray(signals)) {
      throw invalidArgument(`The signals are ${describe(signals)}. Give an array, such as ["SIGTERM"].`);
    }
    if (!isRecord(options)) {
      throw invalidArgument(`The options are ${describe(options)}. Pass { useProcessExit }, or nothing.`);
    }
    for (const signal of signals.length > 0 ? signals.map(signalName) : USUAL_SIGNALS) {
      if (this.#stopped || this.#listeners.has(signal)) continue;
      const listener = (): void => void this.#shutDown(signal, options);
      this.#listeners.set(signal, listener);
      process.on(signal, listener);
    }
  }

  /** Stops listening, for good. */
  stop(): void {
    this.#stopped = true;
    for (const [signal, listener] of this.#listeners) process.off(signal, listener);
    this.#listeners.clear();
  }

  async #shutDown(signal: string, { useProcessExit }: ShutdownOptions): Promise<void> {
    if (shutdowns.has(this)) return;
    shutdowns.add(this);
    try {
      await this.#close(signal);
    } catch (error) {
      console.error(error);
      anyFailed = true;
    }
    shutdowns.delete(this);
    if (shutdowns.size > 0) return;
    if (anyFailed || useProcessExit) process.exit(anyFailed ? 1 : 0);
    process.kill(process.pid, signal);
  }
}
