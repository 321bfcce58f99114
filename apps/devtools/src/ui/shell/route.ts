import { useCallback, useEffect, useState } from "react";

const NAMES = ["user", "project", "flow", "action", "session", "request", "step", "cursor", "panel"] as const;

/** Everything that a link carries. */
export type Route = Partial<Record<(typeof NAMES)[number], string>>;

/** Changes some fields of the route. `undefined` clears one. */
export type Go = (change: Route) => void;

function read(): Route {
  const query = new URLSearchParams(location.search);
  return Object.fromEntries(NAMES.map((name) => [name, query.get(name) || undefined]));
}

export function hrefOf(route: Route): string {
  const query = new URLSearchParams(NAMES.flatMap((name) => (route[name] ? [[name, route[name]]] : [])));
  return query.size ? `${location.pathname}?${query}` : location.pathname;
}

/** The change that opens a session, at one of its requests or following its latest. */
export function opening(session: string | undefined, request?: string): Route {
  return { session, request, step: undefined, cursor: undefined, panel: undefined };
}

/** Going to another session or request makes an entry in the browser's history. Moving within one does not. */
export function useRoute(): [Route, Go] {
  const [route, setRoute] = useState(read);

  useEffect(() => {
    const restore = (): void => setRoute(read());
    addEventListener("popstate", restore);
    return () => removeEventListener("popstate", restore);
  }, []);

  useEffect(() => {
    const shown = read();
    if (shown.user !== route.user || shown.session !== route.session || shown.request !== route.request) {
      return history.pushState(null, "", hrefOf(route));
    }
    // Browsers limit how often the URL may change, and a slider would pass that limit.
    const timer = setTimeout(() => history.replaceState(null, "", hrefOf(route)), 120);
    return () => clearTimeout(timer);
  }, [route]);

  return [route, useCallback((change) => setRoute((previous) => ({ ...previous, ...change })), [])];
}
