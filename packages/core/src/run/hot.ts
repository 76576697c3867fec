/** A node that is asked for this many times gets generated code. Compiling costs about as much as these runs. */
export const HOT_AFTER: number = 100;
