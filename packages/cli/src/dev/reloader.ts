import { relative } from "node:path";
import { ENV_FILE } from "../config/env.ts";
import { note } from "../terminal.ts";
import { Generation, type Loaded } from "./generation.ts";
import type { GenerationOptions } from "./messages.ts";
import { Sources } from "./sources.ts";

const POLL_MS = 200;

/** A process that dies sooner than this would only die again, so it waits for an edit. */
const STABLE_MS = 2000;

/** Keeps one generation serving: the newest that loaded. */
export class Reloader {
  readonly #options: GenerationOptions;
  readonly #alive = new Set<Generation>();
  #sources = new Sources();
  #serving: { generation: Generation; port: number } | undefined;
  #loading: { generation: Generation; done: Promise<Loaded> } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(options: GenerationOptions) {
    this.#options = options;
  }

  /** Loads the code for the first time, and watches it if that works. */
  async start(): Promise<Loaded> {
    const loaded = await this.#load();
    if (loaded.type === "ready") this.#timer = setInterval(() => this.#reloadIfChanged(), POLL_MS);
    return loaded;
  }

  /** Where to send a request. One that follows an edit waits for the new code. */
  async port(): Promise<number | undefined> {
    if (this.#timer) this.#reloadIfChanged();
    while (this.#loading) await this.#loading.done;
    return this.#serving?.port;
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#timer);
    await Promise.all(Array.from(this.#alive, (generation) => generation.end("stop")));
  }

  #reloadIfChanged(): void {
    const changed = this.#sources.changed();
    if (changed) this.#reload(`${relative(".", changed)} changed`);
  }

  #reload(reason: string): void {
    if (this.#closed) return;
    const done = this.#load();
    const sources = this.#sources;
    void done.then((loaded) => {
      if (this.#closed || sources !== this.#sources) return;
      if (loaded.type === "ready") return note(`Reloaded: ${reason}.`, "green");
      note(loaded.message, "red");
      note(this.#serving ? "Still serving the code from before." : "Waiting for a change.", "yellow");
    });
  }

  #load(): Promise<Loaded> {
    void this.#loading?.generation.end("stop");
    this.#sources = new Sources();
    // Installing a missing package changes package.json.
    for (const path of [this.#options.config, ENV_FILE, "package.json"]) this.#sources.add(path);
    const generation = new Generation(this.#options, this.#sources);
    this.#alive.add(generation);
    void generation.exited.then(() => this.#alive.delete(generation));
    const done = generation.loaded.then((loaded) => {
      if (this.#loading?.generation !== generation) return loaded;
      this.#loading = undefined;
      if (loaded.type === "ready") this.#promote(generation, loaded.port);
      return loaded;
    });
    this.#loading = { generation, done };
    return done;
  }

  #promote(generation: Generation, port: number): void {
    void this.#serving?.generation.end("retire");
    this.#serving = { generation, port };
    const since = Date.now();
    void generation.exited.then(() => {
      if (this.#closed || this.#serving?.generation !== generation) return;
      this.#serving = undefined;
      if (this.#loading) return;
      if (Date.now() - since > STABLE_MS) this.#reload("the server's process ended");
      else note("The server's process ended. Waiting for a change.", "red");
    });
  }
}
