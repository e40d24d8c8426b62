/** Why something cannot be renamed, in words for the user. */
export class RenameError extends Error {
  /** Tells the error's class. */
  override readonly name = "RenameError";
}
