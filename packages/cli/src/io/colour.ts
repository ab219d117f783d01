import type { Style } from "@quorate/text/lines";
import { Chalk } from "chalk";

const chalk = new Chalk({ level: 1 });

export const paint: Readonly<Record<Style, (text: string) => string>> = {
  good: chalk.green.bold,
  bad: chalk.red.bold,
  caution: chalk.yellow,
  heading: chalk.bold,
  quiet: chalk.dim,
  command: chalk.dim,
};
