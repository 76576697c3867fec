/** A node is compiled once it has run this many times. Compiling costs about as much as these runs. */
export const COMPILE_AFTER: number = 100;
