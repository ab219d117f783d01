export const ATTACKS = ["silent", "crash", "twins", "lie", "arbitrary", "mixed", "fork"] as const;

/** What the faulty nodes do. */
export type Attack = (typeof ATTACKS)[number];
