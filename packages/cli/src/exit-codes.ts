export const EXIT = { ok: 0, violation: 1, badInput: 2, undecided: 3 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
