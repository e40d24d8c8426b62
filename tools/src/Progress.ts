/** Told, after each step of a long `task`, how many of its steps are `done`. */
export type Progress = (task: string, done: number, total: number) => void;
