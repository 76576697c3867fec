import { captureWarnings, type ProviderWarning } from "@tenon/core/extension";

/** A list of the warnings of the running test. Call it at the top of a file or of a `describe`. */
export function recordedWarnings(): ProviderWarning[] {
  const warnings: ProviderWarning[] = [];
  let stop: () => void;
  beforeEach(() => {
    warnings.length = 0;
    stop = captureWarnings((warning) => warnings.push(warning));
  });
  afterEach(() => stop());
  return warnings;
}
