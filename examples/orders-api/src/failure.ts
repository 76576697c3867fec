import { z } from "zod";

/** The body of a response that refuses a request. */
export const Failure = z.object({ message: z.string() }).meta({ id: "Failure" });
