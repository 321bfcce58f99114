/* The adapter writes the protocol's JSON itself, so it needs no package of AG-UI's. The tests hold it to their schemas. */

/** A user's message, as an AG-UI client sends it. */
export interface AgUiMessage {
  id: string;
  role: "user";
  /** Text, or parts such as `{ type: "text", text }` and `{ type: "image", source }`. */
  content: string | { type: string; [field: string]: unknown }[];
  [field: string]: unknown;
}

export interface AgUiEvent {
  type: string;
  [field: string]: unknown;
}
