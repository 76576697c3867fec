/** Every interceptor and wrapper counts its calls here, which is how the verifier knows that they run. */
export const interceptions = { count: 0 };
