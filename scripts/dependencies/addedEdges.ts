/** Dependencies that no IMPORT of the original tree accounts for. */
export interface AddedEdges {
  readonly from: string;
  readonly to: readonly string[];
  readonly why: string;
}

/** Every such dependency, with its reason. */
export const addedEdges: readonly AddedEdges[] = [];
