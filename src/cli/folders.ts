import { readdirSync, realpathSync, statSync } from "node:fs";
import { isHidden } from "../formats/documents/paths.ts";

interface Walk {
  /** Is told of a file or a folder that cannot be read. The path of a folder ends with a slash. */
  onFault: (path: string, error: unknown) => void;
  /** Is given a folder's path from the top one, with its last slash. */
  enters?: (path: string) => boolean;
}

/**
 * The paths of the files under a folder, from there. It follows links, but enters no folder twice.
 * Hidden files are left out, and so are pipes and devices, which might never end.
 */
export function filesUnder(given: string, { onFault, enters = () => true }: Walk): string[] {
  const top = withSlash(given);
  const entered = new Set<string>();
  const reporting = <T>(path: string, read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      onFault(top + path, error);
      return undefined;
    }
  };
  const namesIn = (folder: string): string[] => {
    const real = realpathSync(top + folder);
    if (entered.has(real)) return [];
    entered.add(real);
    return readdirSync(top + folder).filter((name) => !isHidden(name));
  };
  const under = (folder: string): string[] => {
    const names = reporting(folder, () => namesIn(folder)) ?? [];
    return names.sort().flatMap((name) => {
      const path = folder + name;
      const stats = reporting(path, () => statSync(top + path));
      if (stats?.isDirectory()) return enters(`${path}/`) ? under(`${path}/`) : [];
      return stats?.isFile() ? [path] : [];
    });
  };
  return under("");
}

export function withSlash(folder: string): string {
  return folder.replace(/[\\/]?$/, "/");
}
