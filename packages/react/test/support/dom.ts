import { Window } from "happy-dom";

// Only the document is simulated. `fetch`, streams and signals stay Node's own, since a real server runs beside it.
const window = new Window({ url: "http://localhost" });
const { document, FormData, MutationObserver, HTMLElement } = window;
Object.assign(globalThis, { window, document, FormData, MutationObserver, HTMLElement });
