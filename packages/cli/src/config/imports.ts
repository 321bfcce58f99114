import { registerHooks } from "node:module";
import { fileURLToPath } from "node:url";

/** What a bundler, or the compiler, would also take a relative import to mean. */
function spellings(specifier: string): string[] {
  if (/\.m?js$/.test(specifier)) return [specifier.replace(/js$/, "ts")];
  return [".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending);
}

const isProjectFile = (url: string): boolean => url.startsWith("file:") && !url.includes("/node_modules/");

/**
 * Lets the project's imports leave extensions out, as code that is shared with a bundled app does. `onFile` hears of
 * each of its files before it is read, and of each that was looked for in vain.
 */
export function followImports(onFile: (path: string) => void = () => {}): void {
  const tell = (url: string): void => {
    if (isProjectFile(url)) onFile(fileURLToPath(url));
  };
  registerHooks({
    resolve(specifier, context, nextResolve) {
      const { parentURL = "" } = context;
      const isOwn = /^\.\.?(\/|$)/.test(specifier) && isProjectFile(parentURL);
      let failure: unknown;
      for (const candidate of isOwn ? [specifier, ...spellings(specifier)] : [specifier]) {
        try {
          const resolved = nextResolve(candidate, context);
          tell(resolved.url);
          return resolved;
        } catch (error) {
          failure ??= error;
          if (isOwn) tell(new URL(candidate, parentURL).href);
        }
      }
      throw failure;
    },
  });
}
