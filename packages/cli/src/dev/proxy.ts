import { type IncomingMessage, request, type ServerResponse } from "node:http";
import { pipeline } from "node:stream";
import { LOOPBACK } from "../serve/listen.ts";

/** An error in the form that the API gives its own. */
export function refuse(response: ServerResponse, status: number, code: string, message: string): void {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify({ error: { code, message } }));
}

/** Passes a request on as it is, Host included, and its answer back without buffering. */
export function forward(incoming: IncomingMessage, response: ServerResponse, port: number): void {
  const { method, url: path, headers } = incoming;
  const upstream = request({ host: LOOPBACK, port, method, path, headers, agent: false, setHost: false }, (answer) => {
    const { connection: _, "keep-alive": __, ...passed } = answer.headers;
    response.writeHead(answer.statusCode ?? 502, passed).flushHeaders();
    pipeline(answer, response, () => {});
  });
  upstream.on("error", () => {
    if (!response.headersSent) refuse(response, 503, "closed", "The server is restarting. Send this again.");
  });
  response.on("close", () => upstream.destroy());
  incoming.pipe(upstream);
}
