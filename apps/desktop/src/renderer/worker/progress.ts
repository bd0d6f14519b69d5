export interface Progress {
  readonly title: string;
  /** Absent where a step cannot tell how far it is. */
  readonly fraction?: number;
}

export type Report = (progress: Progress) => void;
