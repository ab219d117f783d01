import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/**
 * Ships the licence of every package that a bundle holds, as those licences require.
 * @returns {import("tsdown").Rolldown.Plugin}
 */
export function licenceNotices() {
  return {
    name: "licence-notices",
    generateBundle(_options, bundle) {
      const modules = Object.values(bundle).flatMap((output) => (output.type === "chunk" ? output.moduleIds : []));
      const folders = new Set(
        modules.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
      );
      const notices = [...folders].sort().map((folder) => {
        const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        if (!file) throw new Error(`${basename(folder)} has no licence file`);
        return `${basename(folder)}\n\n${readFileSync(join(folder, file), "utf8")}`;
      });
      this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.txt", source: notices.join("\n\n") });
    },
  };
}
