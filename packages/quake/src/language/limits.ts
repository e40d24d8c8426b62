/** Brackets and blocks open at once in one script. */
export const maxNesting = 100;

/** Local variables in scope at once. */
export const maxLocals = 1000;

/** Calls, includes, imports, blocks and expressions in progress at once. */
export const maxDepth = 400;

/**
 * The work allowed to one package. A statement or an expression is one step, and so is each array
 * element or {@link charactersPerStep} characters that it makes or reads, which bounds memory too.
 */
export const maxSteps = 5_000_000;

/** How much text counts as one step. */
export const charactersPerStep = 16;
