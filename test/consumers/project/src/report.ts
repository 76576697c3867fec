/** Runs each program, and prints what it gave or the message of its error. */
export async function report(programs: Record<string, () => Promise<string>>): Promise<void> {
  const outcomes: Record<string, string> = {};
  for (const [name, program] of Object.entries(programs)) {
    outcomes[name] = await program().catch((error: Error) => error.message);
  }
  process.stdout.write(`\noutcomes: ${JSON.stringify(outcomes)}\n`);
}
