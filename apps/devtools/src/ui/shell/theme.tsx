import { type ReactNode, useLayoutEffect, useState } from "react";
import { Icon } from "../parts/icon.tsx";

const KEY = "millrace-devtools-theme";

/** A browser may refuse storage, and the choice then lasts as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The page follows the system's theme until this is pressed. */
export function ThemeButton(): ReactNode {
  const [theme, setTheme] = useState(() => withStorage((storage) => storage.getItem(KEY)));
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);

  function flip(): void {
    const isDark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    const next = isDark ? "light" : "dark";
    withStorage((storage) => storage.setItem(KEY, next));
    setTheme(next);
  }

  return (
    <button type="button" aria-label="Switch between light and dark" title="Light or dark" onClick={flip}>
      <Icon name="theme" />
    </button>
  );
}
