/** Reports that `done` of `total` steps of a stage are finished. */
export type Progress = (stage: string, done: number, total: number) => void;
