import { Window } from "happy-dom";

// Only the document is simulated: the hook talks to a real server, through Node's own fetch.
const window = new Window({ url: "http://localhost" });
Object.assign(globalThis, { window, document: window.document, FormData: window.FormData });
