export const OUTPUT_FORMATS = ["native", "stellarbeat", "stellar-core", "python-fbas", "dot", "dimacs"] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
