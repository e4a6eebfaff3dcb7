/** Tells the user something that does not stop the command. */
export type Warn = (note: string) => void;
